import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/**
 * Expands a leading `~` as a shell does, for a path that came through none. Where the path exists
 * only under a folder that is really named `~`, it stays, so that what is stored there is found.
 *
 * @example
 * expandHome('~/ada.json'); // '/home/ada/ada.json'
 */
export function expandHome(path: string): string {
  if (!/^~(?:[/\\]|$)/.test(path)) return path;
  const expanded = join(homedir(), path.slice(1));
  return existsSync(path) && !existsSync(expanded) ? path : expanded;
}
