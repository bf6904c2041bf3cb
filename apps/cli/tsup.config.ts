import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const LIBRARY = {
  index: here('src/library/index.ts'),
  guard: here('src/library/guard.ts'),
  testing: here('src/library/testing.ts'),
};

// The bundle takes in the workspace's source and nothing else, so that the root package installs
// by itself.
const bundle = {
  entry: {
    'signature-worker': here('../../packages/near-keys/src/threads/signature-worker.ts'),
    ...LIBRARY,
    idclaw: here('src/idclaw.ts'),
  },
  tsconfig: here('../../tsconfig.json'),
  noExternal: [/^@idclaw\//],
  skipNodeModulesBundle: true,
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
} satisfies Options;

export default bundle;

/** The declarations of the root package's entries, with those of the libraries taken in. */
export const declarations = {
  ...bundle,
  entry: LIBRARY,
  dts: { only: true, resolve: [/^@idclaw\//] },
  outDir: here('dist'),
  clean: true,
} satisfies Options;
