import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, tool, typeCheck } from './steps.js';
import { ROOT } from './workspace.js';

const TEST = `
import assert from 'node:assert/strict';
import { startTestServer } from 'idclaw/testing';

test('a sealed task arrives', async () => {
  const server = await startTestServer();
  const [ada, bo] = [await server.agent('Ada'), await server.agent('Bo')];
  const { task } = await bo.open(await ada.seal({ count: 'stars' }, { to: bo.tokenId }));
  await server.close();
  assert.deepEqual(task, { count: 'stars' });
});
`;

const REQUIRING = `
import idclaw = require('idclaw');
export const agent: Promise<idclaw.Agent> = idclaw.loadAgent('ada');
// @ts-expect-error The types are real ones, not any.
idclaw.loadAgent(1);
`;

function readmeExample(): string {
  const blocks = readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/^```js\n(.*?)^```/gms);
  const example = [...blocks].find(([, source]) => source?.includes('loadAgent'))?.[1];
  assert.ok(example, 'The README has no example of loadAgent.');
  return example;
}

/** In a project that has installed `idclaw`, and in whose folder a server runs at `url`. */
export function tryLibrary(project: string, url: string): void {
  const write = (file: string, text: string) => writeFileSync(join(project, file), text);
  const underNode = `import { test } from 'node:test';${TEST}`;
  write('example.mjs', readmeExample());
  write('node.test.mjs', underNode);
  write('vitest.test.mjs', `const { test } = globalThis;${TEST}`);
  run(project, [process.execPath, 'example.mjs'], { IDENTYCLAW_BASE_URL: url });
  // Each of these returns only if its process ends by itself.
  run(project, [process.execPath, '--test', 'node.test.mjs']);
  const hanging = ['--reporter=default', '--reporter=hanging-process'];
  const report = run(project, [tool('vitest'), 'run', '--globals', ...hanging, 'vitest.test.mjs']);
  assert.doesNotMatch(report, /keeping the process running/);

  write('example.mts', readmeExample());
  write('test.mts', underNode);
  write('requiring.cts', REQUIRING);
  typeCheck(project, 'example.mts', 'test.mts', 'requiring.cts', '--lib', 'es2023');
}
