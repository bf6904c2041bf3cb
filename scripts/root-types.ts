import { build } from 'tsup';
import { declarations } from '../apps/cli/tsup.config.js';
import { ROOT } from './workspace.js';

/** Builds the root package's declarations from the source, with those of the libraries taken in. */
export async function buildRootTypes(outDir = declarations.outDir): Promise<void> {
  // tsup resolves `paths` from the working folder, and leaves as imports whatever the package.json
  // there depends on. In apps/cli that is every library, and none is installed with the root.
  const before = process.cwd();
  process.chdir(ROOT);
  try {
    await build({ ...declarations, outDir, config: false, silent: true });
  } finally {
    process.chdir(before);
  }
}
