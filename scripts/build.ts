// Builds the JavaScript of every library and of the CLI, in one process because starting one for
// each costs more than the work. With --here it builds the working folder's member alone, with its
// declarations. With --prune it also removes what earlier builds left.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Options } from 'tsup';
import { CLI_BUNDLES } from '../apps/cli/bundles.js';
import { buildRootTypes } from './root-types.js';
import { filesIn, type Member, membersIn, ROOT } from './workspace.js';

/** A file for each module, since `sideEffects: false` lets a bundler drop whole files only. */
function libraryOptions({ folder }: Member): Options {
  const sources = filesIn(join(folder, 'src')).filter((file) => file.endsWith('.ts'));
  return {
    entry: Object.fromEntries(
      sources.map((file) => [file.slice(0, -3), join(folder, 'src', file)]),
    ),
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    bundle: false,
    format: 'esm',
    target: 'es2023',
    removeNodeProtocol: false,
  };
}

/**
 * A running server may yet load any chunk of the build that it started with. So files are swapped
 * in whole, entry points last, and old chunks, whose names hold their hash, stay.
 */
async function buildInto(folder: string, ...builds: Options[]): Promise<void> {
  const dist = join(folder, 'dist');
  const staging = join(folder, '.turbo', 'staging');
  rmSync(staging, { recursive: true, force: true });
  for (const options of builds) {
    await build({ ...options, config: false, silent: true, outDir: staging });
  }

  const entries = builds
    .flatMap(({ entry = {} }) => Object.keys(entry))
    .map((name) => `${name}.js`);
  const files = [...filesIn(staging).filter((file) => !entries.includes(file)), ...entries];
  for (const file of files) {
    const [from, to] = [join(staging, file), join(dist, file)];
    mkdirSync(dirname(to), { recursive: true });
    if (!existsSync(to) || !readFileSync(from).equals(readFileSync(to))) renameSync(from, to);
  }
  rmSync(staging, { recursive: true });

  if (!process.argv.includes('--prune')) return;
  for (const file of filesIn(dist)) {
    if (!files.includes(file) && !file.endsWith('.d.ts')) rmSync(join(dist, file));
  }
}

const isHere = process.argv.includes('--here');
const isWanted = (folder: string) => !isHere || folder === process.cwd();
const cli = join(ROOT, 'apps/cli');

await Promise.all(
  membersIn('packages')
    .filter(({ folder }) => isWanted(folder))
    .map((library) => buildInto(library.folder, libraryOptions(library))),
);
// Last, since `prepare` takes the CLI's entry point as the sign of a finished build.
if (isWanted(cli)) await buildInto(cli, ...CLI_BUNDLES);
if (isHere) {
  if (isWanted(cli)) await buildRootTypes();
  else await build({ config: join(ROOT, 'tsup.package.ts'), silent: true });
}
