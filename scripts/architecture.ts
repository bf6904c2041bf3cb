import { dirname, join, relative, resolve, sep } from 'node:path';
import { importsOf, packageOf, reachedFrom, sourceFilesOf } from './imports.js';
import { dependenciesOf, type Manifest, type Member } from './workspace.js';

const SCOPE = '@idclaw/';

/** The rows of the page's diagram, from the top. Each box on a row holds one name. */
export function rowsOf(page: string): string[][] {
  const diagram = /```text\n([^`]+)```/.exec(page.replaceAll('\r', ''))?.[1] ?? '';
  return diagram
    .split('\n')
    .map((line) => [...line.matchAll(/\[ ([a-z-]+) \]/g)].flatMap((box) => box[1] ?? []))
    .filter((row) => row.length > 0);
}

/** Where the code and the diagram disagree: a member imports only from rows below its own. */
export function directionFaults(rows: string[][], members: Member[]): string[] {
  const rowOf = (id: string) => rows.findIndex((row) => row.includes(id));
  const faults = rows
    .flat()
    .filter((id) => !members.some((member) => member.id === id))
    .map((id) => `${id} is in the diagram, but does not exist.`);

  for (const { id, folder } of members) {
    if (rowOf(id) < 0) faults.push(`${id} is not in the diagram.`);
    for (const file of sourceFilesOf(folder)) {
      const place = `${id}/${relative(folder, file).replaceAll(sep, '/')}`;
      for (const specifier of importsOf(file)) {
        const target = specifier.startsWith(SCOPE) && packageOf(specifier)?.slice(SCOPE.length);
        if (target && rowOf(target) <= rowOf(id)) {
          faults.push(`${place} imports ${target}, which is not below it.`);
        }
        const path = specifier.startsWith('.') && resolve(dirname(file), specifier);
        if (path && !path.startsWith(join(folder, 'src') + sep)) {
          faults.push(`${place} reaches outside its source for ${specifier}.`);
        }
      }
    }
  }
  return faults;
}

function declarationFaults(manifest: Manifest, files: string[]): string[] {
  const imported = new Set(files.flatMap(importsOf).flatMap((name) => packageOf(name) ?? []));
  const declared = Object.keys(dependenciesOf(manifest));
  return [
    ...[...imported]
      .filter((name) => !declared.includes(name))
      .map((name) => `${manifest.name} imports ${name}, but does not declare it.`),
    ...declared
      .filter((name) => !imported.has(name))
      .map((name) => `${manifest.name} declares ${name}, but does not import it.`),
  ];
}

/** A member declares what its source imports, and no more, at the range that the root installs. */
export function dependencyFaults(members: Member[], root: Manifest): string[] {
  const ranges = {
    ...dependenciesOf(root),
    ...Object.fromEntries(members.map(({ manifest }) => [manifest.name, `^${manifest.version}`])),
  };
  return members.flatMap(({ folder, manifest }) => [
    ...declarationFaults(manifest, sourceFilesOf(folder)),
    ...Object.entries(dependenciesOf(manifest))
      .filter(([name, range]) => name in ranges && range !== ranges[name])
      .map(([name, range]) => `${manifest.name} wants ${name} at ${range}, not ${ranges[name]}.`),
  ]);
}

/** The root declares what its bundles import, and no more. */
export function bundleFaults(root: Manifest, entries: string[]): string[] {
  return declarationFaults(root, reachedFrom(entries));
}
