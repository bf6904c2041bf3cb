import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  keywords?: string[];
  scripts?: Record<string, string>;
  exports?: Record<string, { types: string }>;
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
}

/** A library or an app. */
export interface Member {
  /** The name without its scope. */
  id: string;
  folder: string;
  manifest: Manifest;
}

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export const rootMember = (): Member => ({
  id: 'idclaw',
  folder: ROOT,
  manifest: readManifest(ROOT),
});

export function membersIn(parent: 'packages' | 'apps'): Member[] {
  return readdirSync(join(ROOT, parent))
    .map((id) => ({ id, folder: join(ROOT, parent, id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((member) => ({ ...member, manifest: readManifest(member.folder) }));
}

export function dependenciesOf(manifest: Manifest): Ranges {
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  return { ...dependencies, ...optionalDependencies, ...peerDependencies };
}

/** Each name by which a library can be imported, with the file that holds its types. */
export function subpathsOf({ folder, manifest }: Member): { specifier: string; types: string }[] {
  const typed = Object.entries(manifest.exports ?? {}).filter(([, { types }]) => types);
  return typed.map(([subpath, { types }]) => ({
    specifier: manifest.name + subpath.slice(1),
    types: join(folder, types),
  }));
}

/** The files at any depth, by their paths from the folder. */
export function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => statSync(join(folder, path)).isFile());
}
