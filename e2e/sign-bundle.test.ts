import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../test-support/cli.js';

// That bundle is not split, so it takes in whatever its code imports lazily, and loads its packages.
test('the bundle of "hola sign" loads only the packages that signing needs', () => {
  const code = readFileSync(join(dirname(CLI), 'sign-only.js'), 'utf8');
  const packages = [...code.matchAll(/^(?:import|}).* from "(?!node:|\.)(.+)";$/gm)];
  expect([...new Set(packages.map(([, name]) => name))].sort()).toEqual([
    '@noble/ed25519',
    '@noble/hashes/sha2.js',
    '@scure/base',
  ]);
});
