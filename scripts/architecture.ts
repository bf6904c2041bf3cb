import { dirname, join, relative, resolve, sep } from 'node:path';
import { importsOf, packageOf, reachedFrom, sourceFilesOf } from './imports.js';
import { dependenciesOf, type Manifest, type Member } from './workspace.js';

const SCOPE = '@idclaw/';

const placeOf = (id: string, folder: string, file: string) =>
  `${id}/${relative(folder, file).replaceAll(sep, '/')}`;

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
      const place = placeOf(id, folder, file);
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

/** A member offers named entries, and another imports nothing else of it. */
export function entryFaults(members: Member[]): string[] {
  const entries = members.flatMap(({ manifest }) =>
    Object.keys(manifest.exports ?? {}).map((subpath) => manifest.name + subpath.slice(1)),
  );
  const imports = members.flatMap(({ id, folder }) =>
    sourceFilesOf(folder).flatMap((file) =>
      importsOf(file)
        .filter((specifier) => specifier.startsWith(SCOPE) && !entries.includes(specifier))
        .map(
          (specifier) =>
            `${placeOf(id, folder, file)} imports ${specifier}, which is not exported.`,
        ),
    ),
  );
  const patterns = entries.filter((entry) => entry.includes('*'));
  return [...patterns.map((entry) => `${entry} is a pattern. Name each entry.`), ...imports];
}

/** An import as a step between two neighbours in one folder, each a file or a `folder/`. */
function stepBetween(from: string, to: string): { from: string; to: string } {
  const [fromParts, toParts] = [from.split(/(?<=\/)/), to.split(/(?<=\/)/)];
  const depth = fromParts.findIndex((part, index) => part !== toParts[index]) + 1;
  return { from: fromParts.slice(0, depth).join(''), to: toParts.slice(0, depth).join('') };
}

/** Each import, of types too, by which a member's folders depend on each other in a circle. */
export function circleFaults({ id, folder }: Member): string[] {
  const steps = sourceFilesOf(folder).flatMap((file) =>
    importsOf(file)
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => {
        const place = placeOf(id, folder, file);
        const target = resolve(dirname(file), specifier).replace(/\.js$/, '.ts');
        return { place, ...stepBetween(place, placeOf(id, folder, target)) };
      }),
  );
  function leadsBack({ from, to }: { from: string; to: string }): boolean {
    const reached = new Set([to]);
    for (const part of reached) {
      for (const step of steps) if (step.from === part) reached.add(step.to);
    }
    return reached.has(from);
  }
  return steps
    .filter((step) => (step.from.endsWith('/') || step.to.endsWith('/')) && leadsBack(step))
    .map(({ place, from, to }) => `${place} imports ${to}, which leads back to ${from}`);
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
