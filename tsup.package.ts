import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

type Targets = Record<string, Record<string, string>>;

const manifest: { exports: Targets; imports?: Targets } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

/** A package's manifest is the one list of its entry points: `dist/x.js` is built from `src/x.ts`. */
function sourcesOf(targets: Targets = {}): string[] {
  return Object.values(targets)
    .flatMap(Object.values)
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));
}

export default defineConfig({
  entry: [...sourcesOf(manifest.exports), ...sourcesOf(manifest.imports)],
  dts: {
    entry: sourcesOf(manifest.exports),
    compilerOptions: { paths: { '#*': ['src/*-node.ts'] } },
  },
  external: [/^#/],
  tsconfig: '../../tsconfig.base.json',
  format: 'esm',
  target: 'es2023',
  removeNodeProtocol: false,
  clean: true,
});
