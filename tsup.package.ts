import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const manifest: { exports: Record<string, { types: string }> } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

// The declarations of the library in the working folder: `dist/x.d.ts` is made from `src/x.ts`.
// scripts/build.ts makes its JavaScript.
export default defineConfig({
  entry: Object.values(manifest.exports).map(({ types }) =>
    types.replace('./dist/', 'src/').replace('.d.ts', '.ts'),
  ),
  dts: { only: true, compilerOptions: { paths: { '#*': ['src/*-node.ts'] } } },
  tsconfig: '../../tsconfig.base.json',
  format: 'esm',
  clean: true,
});
