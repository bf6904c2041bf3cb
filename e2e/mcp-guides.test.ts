import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { signHola } from '@idclaw/hola-codec';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CLI, serveCli } from '../test-support/cli.js';
import { scratchFolder } from '../test-support/scratch.js';

const run = promisify(execFile);
const MANY_COMMANDS_MS = 240_000;

let server;
beforeAll(async () => {
  // With its host named, the server checks the audience of a login's nonce.
  server = await serveCli({ env: { LOGIN_HOSTS: 'localhost' } });
});
afterAll(() => server.stop());

/** The code blocks of a guide, as this server gives it to an agent. */
async function blocksOf(uri, tag) {
  const { content } = await server.client().mcpResource(uri);
  const fences = content.matchAll(new RegExp(`^\`\`\`${tag}\\n(.*?)^\`\`\`$`, 'gms'));
  return [...fences].map(([, code]) => code);
}

async function runShell(blocks) {
  const script = ['set -eo pipefail', 'idclaw() { "$NODE" "$CLI" "$@"; }', ...blocks].join('\n');
  const env = { PATH: process.env.PATH, NODE: process.execPath, CLI };
  return (await run('bash', ['-c', script], { cwd: server.cwd, env })).stdout;
}

test('the plain script of skills:skills enrols, logs in, signs and verifies', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'agent.mjs'), (await blocksOf('skills:skills', 'mjs'))[0]);
  const agent = async (...args) =>
    (await run(process.execPath, ['agent.mjs', ...args], { cwd, env: {} })).stdout.trim();

  const { stderr } = await agent('enrol', 'Zoë, Jr').catch((error) => error);
  const [, account] = /NEAR sent to ([0-9a-f]{64})/.exec(stderr);
  expect((await server.run(`fund ${account} 1`)).code).toBe(0);
  const tokenId = await agent('enrol', 'Zoë, Jr');
  expect(await agent('enrol')).toBe(tokenId);

  const scribe = await server.credentials('scribe');
  const line = await agent('sign', scribe.tokenId);
  expect(await server.client(scribe).verifyHola(line, { includeProfile: true })).toMatchObject({
    verified: true,
    warnings: [],
    profile: { tokenId, displayName: 'Zoë, Jr' },
  });
  const verify = async (recipient) => agent('verify', await signHola(scribe, { recipient }));
  expect(await verify(tokenId)).toBe(`verified: ${scribe.tokenId}`);
  expect(await verify('MUNDO')).toBe(`verified: ${scribe.tokenId}`);
  await expect(verify('aaaaaaaaaaaa')).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining('destinatary_mismatch'),
  });
});

test('the CLI steps of skills:skills end in a verified line', {
  timeout: MANY_COMMANDS_MS,
}, async () => {
  const [steps] = await blocksOf('skills:skills', 'sh');
  expect(await runShell([steps])).toMatch(/verified: [a-z]{12} "Nova"/);
});

test('every command of guide:subagents works', { timeout: MANY_COMMANDS_MS }, async () => {
  const printed = await runShell(await blocksOf('guide:subagents', 'sh'));
  for (const part of ['verified: worker, for', '"count": "stars"', 'verified: courier, for']) {
    expect(printed).toContain(part);
  }
});
