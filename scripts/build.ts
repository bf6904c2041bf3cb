// Builds the JavaScript of every library and of the CLI, in one process because starting one for
// each costs more than the work. With --prune it also removes what earlier builds left.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Options } from 'tsup';
import cliOptions from '../apps/cli/tsup.config.js';
import { entriesOf, type Member, membersIn, ROOT } from './workspace.js';

function libraryOptions({ folder, manifest }: Member): Options {
  return {
    entry: entriesOf(folder, { ...manifest.exports, ...manifest.imports }),
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    skipNodeModulesBundle: true,
    format: 'esm',
    target: 'es2023',
    removeNodeProtocol: false,
  };
}

/**
 * A running server may yet load any chunk of the build that it started with. So files are swapped
 * in whole, entry points last, and old chunks, whose names hold their hash, stay.
 */
async function buildInto(folder: string, options: Options): Promise<void> {
  const dist = join(folder, 'dist');
  const staging = join(folder, '.turbo', `build-${process.pid}`);
  await build({ ...options, config: false, silent: true, outDir: staging });
  mkdirSync(dist, { recursive: true });

  const entries = Object.keys(options.entry ?? {}).map((name) => `${name}.js`);
  const files = [...readdirSync(staging).filter((file) => !entries.includes(file)), ...entries];
  for (const file of files) {
    const [from, to] = [join(staging, file), join(dist, file)];
    if (!existsSync(to) || !readFileSync(from).equals(readFileSync(to))) renameSync(from, to);
  }
  rmSync(staging, { recursive: true });

  if (!process.argv.includes('--prune')) return;
  for (const file of readdirSync(dist)) {
    if (!files.includes(file) && !file.endsWith('.d.ts')) rmSync(join(dist, file));
  }
}

await Promise.all(
  membersIn('packages').map((library) => buildInto(library.folder, libraryOptions(library))),
);
// Last, since `prepare` takes the CLI's entry point as the sign of a finished build.
await buildInto(join(ROOT, 'apps/cli'), cliOptions);
