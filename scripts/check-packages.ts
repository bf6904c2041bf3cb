// Each library is fit to publish, and works from its tarball in an empty project.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packBuilt } from './pack.js';
import { run, step, temporaryFolder, tool, typeCheck } from './steps.js';
import { dependenciesOf, type Member, membersIn, ROOT, subpathsOf } from './workspace.js';

const libraries = membersIn('packages');
const shelf = temporaryFolder();
const tarballs = new Map(libraries.map(({ id, folder }) => [id, packBuilt(folder, shelf)]));
const tarballOf = ({ id }: Member) => tarballs.get(id) as string;

/** The oldest Node that the packages promise to run on. npm has it as a package for Linux. */
function installOldestNode(): string {
  if (process.platform !== 'linux') return process.execPath;
  const folder = temporaryFolder();
  const name = `node-linux-${process.arch}`;
  run(folder, ['npm', 'install', '--prefix', '.', '--no-audit', `${name}@20.19.0`]);
  return join(folder, 'node_modules', name, 'bin/node');
}

function withItsLibraries(library: Member): Member[] {
  const needed = new Set([library]);
  for (const { manifest } of needed) {
    for (const other of libraries) {
      if (other.manifest.name in dependenciesOf(manifest)) needed.add(other);
    }
  }
  return [...needed];
}

function checkContents(library: Member): void {
  const tarball = tarballOf(library);
  const files = run(ROOT, ['tar', '-tzf', tarball]).split('\n');
  assert.ok(files.includes('package/README.md'), 'It has no README.');
  assert.ok(files.includes('package/LICENSE'), 'It has no LICENSE.');
  assert.ok(library.manifest.keywords?.length, 'It has no keywords.');
  assert.match(library.manifest.scripts?.prepack ?? '', /setup\.mjs --prune --types$/);
  run(ROOT, [tool('publint'), 'run', tarball, '--strict']);
  // The packages are ESM alone. That `require` loads them is tried below.
  run(ROOT, [tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed']);
}

function checkInEmptyProject(library: Member, node: string): void {
  const project = temporaryFolder();
  const write = (file: string, text: string) => writeFileSync(join(project, file), text);
  const specifiers = subpathsOf(library).map(({ specifier }) => specifier);
  write('package.json', '{ "type": "module" }');
  const own = withItsLibraries(library).map(tarballOf);
  run(project, ['npm', 'install', '--prefer-offline', '--no-audit', ...own]);

  write(
    'load.cjs',
    `const assert = require('node:assert');
    for (const name of ${JSON.stringify(specifiers)}) {
      const required = Object.keys(require(name));
      assert.ok(required.length > 0, name + ' exports nothing.');
      import(name).then((imported) => assert.deepEqual(Object.keys(imported), required));
    }`,
  );
  run(project, [node, 'load.cjs']);

  write('use.ts', specifiers.map((name, at) => `export * as p${at} from '${name}';`).join('\n'));
  typeCheck(project, 'use.ts', '--lib', 'es2023');
}

await step('the lock file and the docs name no registry', () => {
  const registry = new URL(run(ROOT, ['npm', 'config', 'get', 'registry']).trim());
  const hosts = [registry.host, 'registry.npmjs.', 'registry.yarnpkg.'];
  const files = run(ROOT, ['git', 'ls-files', '*.md', '*lock*', '*.npmrc']).trim().split('\n');
  for (const file of files.filter((name) => existsSync(join(ROOT, name)))) {
    const text = readFileSync(join(ROOT, file), 'utf8');
    assert.ok(!hosts.some((host) => text.includes(host)), `${file} names a registry.`);
  }
  assert.ok(!readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8').includes('tarball:'));
});

const node = installOldestNode();
const version = run(ROOT, [node, '--version']).trim();
for (const library of libraries) {
  await step(`${library.id}: contents, publint, are-the-types-wrong`, () => checkContents(library));
  await step(`${library.id}: installs, loads on Node ${version} and type-checks`, () =>
    checkInEmptyProject(library, node),
  );
}
