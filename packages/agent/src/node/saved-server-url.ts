import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseCredentials } from '@idclaw/near-keys';
import { expandHome } from '@idclaw/near-keys/files';
import { keyFileNames, keyFilePath } from './find-key-file.js';

const MAX_FILE_BYTES = 64 * 1024;
const MOST_FILES = 200;

/** Whoever reads the key reports what is wrong with it. A pipe can be read only once. */
function urlIn(path: string): string | undefined {
  try {
    const file = statSync(path);
    if (!file.isFile() || file.size > MAX_FILE_BYTES) return undefined;
    return parseCredentials(readFileSync(path)).baseUrl;
  } catch {
    return undefined;
  }
}

/**
 * The server that an invitation left in a key's file.
 *
 * @example
 * keyServerUrl('remote', '.idclaw'); // 'https://id.example.com'
 */
export const keyServerUrl = (nameOrPath: string, dataDir: string): string | undefined =>
  urlIn(keyFilePath(nameOrPath, dataDir));

/**
 * The one server that invited keys of a data folder, unless the folder is a server's own.
 *
 * @example
 * const baseUrl = keyServerUrl(name, dataDir) ?? folderServerUrl(dataDir);
 */
export function folderServerUrl(dataDir: string): string | undefined {
  if (existsSync(join(expandHome(dataDir), 'registry.sqlite'))) return undefined;
  const names = keyFileNames(dataDir).slice(0, MOST_FILES);
  const [url, ...others] = new Set(names.flatMap((name) => keyServerUrl(name, dataDir) ?? []));
  return others.length === 0 ? url : undefined;
}
