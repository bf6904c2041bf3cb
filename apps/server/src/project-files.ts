import { readFileSync } from 'node:fs';

// This file and the CLI's bundle, which takes it in, both lie three folders below the root.
const ROOT = new URL('../../../', import.meta.url);

/** Reads a file that ships with the project, by its path from the root: a doc, or an asset. */
export function readProjectFile(path: string): string {
  return readFileSync(new URL(path, ROOT), 'utf8');
}

export function projectVersion(): string {
  return JSON.parse(readProjectFile('package.json')).version;
}
