import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Servers are often installed where an ordinary user's PATH does not reach. */
const SYSTEM_FOLDERS = ['/usr/local/sbin', '/usr/sbin'];

function isProgram(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every installed copy of these programs, in the order in which a shell would try them. */
export function copiesOf(...names: string[]): string[] {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), ...SYSTEM_FOLDERS];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(isProgram);
}

/**
 * The path of the first of these programs that is installed. Without one, the tests that need it
 * are to be skipped, with a message; in CI that is an error.
 */
export function findTool(...names: string[]): string | undefined {
  const [path] = copiesOf(...names);
  if (path) return path;
  const missing = `${names.join(' or ')} is not installed`;
  if (process.env.CI) throw new Error(`${missing}, and CI may not skip the tests that need it.`);
  process.stderr.write(`Skipping some tests: ${missing}.\n`);
  return undefined;
}
