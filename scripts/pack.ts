import { join } from 'node:path';
import { run } from './steps.js';
import { readManifest } from './workspace.js';

/** Runs `npm pack` on a package, and gives the path of its tarball. */
export function pack(folder: string, destination: string, flags: string[] = []): string {
  run(folder, ['npm', 'pack', '--pack-destination', destination, ...flags]);
  const { name, version } = readManifest(folder);
  return join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

/** For a package that has just been built, so that each tarball does not build them all again. */
export function packBuilt(folder: string, destination: string): string {
  return pack(folder, destination, ['--ignore-scripts']);
}
