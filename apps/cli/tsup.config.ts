import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const root = JSON.parse(readFileSync('../../package.json', 'utf8'));

// The bundle takes in the workspace's source, so that the root package installs by itself.
export default defineConfig({
  entry: ['src/idclaw.ts'],
  tsconfig: '../../tsconfig.json',
  noExternal: [/^@idclaw\//],
  external: Object.keys({ ...root.dependencies, ...root.optionalDependencies }),
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
  clean: true,
});
