import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const root = JSON.parse(readFileSync('package.json', 'utf8'));

// Bundled as the CLI is. A loader that compiles on the fly would slow the code under measurement.
export default defineConfig({
  entry: ['bench/src/main.ts', 'bench/src/children/*.ts'],
  outDir: 'bench/dist',
  noExternal: [/^@idclaw\//],
  external: Object.keys({
    ...root.dependencies,
    ...root.optionalDependencies,
    ...root.devDependencies,
  }),
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
  splitting: false,
  silent: true,
  clean: true,
});
