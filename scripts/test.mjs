// Runs the tests of the library or app in the working folder, from the root as `npm test` does.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function run(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

// turbo has built what the tests need, and may be building the rest right now.
if (!process.env.TURBO_HASH) run('scripts/setup.mjs');

const [folder, ...given] = process.argv.slice(2);
const fromRoot = (path) => relative(root, path);
const args = given.map((arg) => (existsSync(arg) ? fromRoot(arg) : arg));
const ownTests = given.some((arg) => existsSync(arg)) ? [] : [`${fromRoot(folder)}/`];
run('node_modules/vitest/vitest.mjs', 'run', ...ownTests, ...args);
