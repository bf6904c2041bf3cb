import { defineConfig } from 'tsup';
import { entriesOf, readManifest } from './scripts/workspace.js';

// The declarations of the library in the working folder. scripts/build.ts makes its JavaScript.
export default defineConfig({
  entry: entriesOf('.', readManifest('.').exports),
  dts: { only: true, compilerOptions: { paths: { '#*': ['src/*-node.ts'] } } },
  tsconfig: '../../tsconfig.base.json',
  format: 'esm',
  clean: true,
});
