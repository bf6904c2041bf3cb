// The root package works wherever a user gets it from: a fresh clone, `npm pack`, or a git URL.
// All three start from the last commit.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pack } from './pack.js';
import { run, step, temporaryFolder } from './steps.js';
import { tryGuard } from './try-guard.js';
import { tryLibrary } from './try-library.js';
import { tryServer } from './try-server.js';
import { ROOT } from './workspace.js';

const clone = temporaryFolder();
run(ROOT, ['git', 'clone', '--quiet', '.', clone]);

async function installAndTry(source: string): Promise<void> {
  const project = temporaryFolder();
  writeFileSync(join(project, 'package.json'), '{}');
  run(project, ['npm', 'install', '--prefer-offline', '--no-audit', source]);
  await tryServer(project, join(project, 'node_modules/.bin/idclaw'), (url) => {
    tryLibrary(project, url);
    tryGuard(project, url);
  });
}

await step('a fresh clone: two first `npx idclaw` in one pipe', () => {
  const pipe = 'npx idclaw --version | { npx idclaw --version; cat; }';
  const versions = run(clone, ['bash', '-o', 'pipefail', '-c', pipe]);
  assert.match(versions, /^(\d+\.\d+\.\d+\S*)\n\1\n$/);
});

await step('a fresh clone: serves, builds under a running server, and stays clean', async () => {
  const dist = join(clone, 'apps/cli/dist');
  await tryServer(clone, join(dist, 'idclaw.js'), () => {
    const before = readdirSync(dist);
    const source = join(clone, 'apps/server/src/project-files.ts');
    writeFileSync(source, `${readFileSync(source, 'utf8')}\nglobalThis.staleBuild = true;\n`);
    run(clone, ['npm', 'run', 'setup']);
    run(clone, ['git', 'checkout', '--', source]);
    assert.ok(readdirSync(dist).length > before.length, 'The change was not built.');
    for (const file of before) assert.ok(existsSync(join(dist, file)), `${file} was removed.`);
  });
  assert.equal(run(clone, ['git', 'status', '--porcelain']), '');
});

await step('`npm pack`: ships no stale build, installs and works', async () => {
  const tarball = pack(clone, temporaryFolder());
  const bundle = run(clone, ['tar', '-xzOf', tarball, 'package/apps/cli/dist']);
  assert.ok(!bundle.includes('staleBuild'), 'The tarball holds an earlier build.');
  await installAndTry(tarball);
});

await step('a git URL: installs and works', () =>
  installAndTry(`git+${pathToFileURL(clone).href}`),
);

await step('`npm pack` of a library builds its types', () => {
  const tarball = pack(join(clone, 'packages/error-envelope'), temporaryFolder());
  assert.match(run(clone, ['tar', '-tzf', tarball]), /^package\/dist\/index\.d\.ts$/m);
});
