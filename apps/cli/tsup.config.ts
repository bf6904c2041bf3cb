import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

// The bundle takes in the workspace's source and nothing else, so that the root package installs
// by itself.
export default {
  entry: {
    'signature-worker': here('../server/src/signatures/signature-worker.ts'),
    idclaw: here('src/idclaw.ts'),
  },
  tsconfig: here('../../tsconfig.json'),
  noExternal: [/^@idclaw\//],
  skipNodeModulesBundle: true,
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
} satisfies Options;
