import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CLI, serveCli } from '../test-support/cli.js';
import { connectMcp, MCP_CLIENTS } from '../test-support/mcp.js';
import { scratchFolder } from '../test-support/scratch.js';

// Only ever named in a token, and never dialled.
const NOTES = 'https://notes.example';
const LIMITS = `--for ${NOTES} --scope notes:read --expires 1h`;
const WHY = 'has a grant, which only gets access tokens';

let server;
let scout;
beforeAll(async () => {
  const scopes = join(scratchFolder(), 'scopes.json');
  writeFileSync(scopes, JSON.stringify({ [NOTES]: { 'notes:read': ['*'], 'notes:write': ['*'] } }));
  server = await serveCli({ env: { OAUTH_SCOPES_FILE: scopes } });
  scout = await server.credentials('scout');
  await succeed(`delegate create worker --as scout ${LIMITS}`);
});
afterAll(() => server?.stop());

async function succeed(args, options) {
  const { code, stdout, stderr } = await server.run(args, options);
  expect(code, stderr).toBe(0);
  return stdout;
}
async function fail(args, options) {
  const { code, stdout, stderr } = await server.run(args, options);
  expect(stdout).toBe('');
  return `${code} ${stderr}`;
}
const claimsOf = async (args) => decodeJwt((await succeed(`token ${NOTES} ${args}`)).trim());

test('token prints an access token and nothing else', async () => {
  expect(await claimsOf('--as scout')).toMatchObject({
    sub: scout.tokenId,
    scope: 'notes:read notes:write',
  });
  const { stdout, stderr } = await server.run(
    `token ${NOTES} --scope notes:read --scope admin --as scout --json`,
  );
  expect(JSON.parse(stdout)).toMatchObject({ resource: NOTES, scopes: ['notes:read'] });
  expect(stderr).toContain('lacks admin');
  expect(await fail(`token ${NOTES} --scope admin --as scout`)).toMatch(
    /^1 refused: .*invalid_scope/,
  );
  expect(await fail(['token', NOTES, '--scope', '', '--as', 'scout'])).toMatch(/^2 .*--scope/);
});

test('key export writes a private file once, and never prints the key', async () => {
  const file = join(server.cwd, 'scout.jwk');
  const printed = await succeed('key export --jwk --out scout.jwk --as scout --json');
  const { d, ...publicHalf } = JSON.parse(readFileSync(file, 'utf8'));
  expect((await server.call('GET', `/token/${scout.tokenId}/jwks.json`)).json.keys).toEqual([
    publicHalf,
  ]);
  expect(JSON.parse(printed)).toEqual({
    file: 'scout.jwk',
    clientId: scout.tokenId,
    kid: publicHalf.kid,
  });
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await fail('key export --jwk --out scout.jwk --as scribe')).toContain('never overwritten');
  expect(JSON.parse(readFileSync(file, 'utf8')).d).toBe(d);
  expect(await fail('key export --jwk --out - --as scout')).toContain('never printed');
  expect(await fail('key export --jwk --out worker.jwk --as worker')).toContain('cannot present');
});

describe('a grant', () => {
  test('limits tokens, and shows in whoami and the list', async () => {
    expect(await claimsOf('--as worker')).toMatchObject({
      sub: scout.tokenId,
      act: { sub: 'worker' },
      scope: 'notes:read',
    });
    expect(await fail('token https://mail.example --as worker')).toMatch(/^1 .*invalid_target/);
    expect(await succeed('whoami --as worker')).toMatch(/Scopes +notes:read/);
    expect(await succeed('delegate list --as scout')).toMatch(
      /^worker +valid +\S+Z +https:\/\/notes.example +notes:read$/m,
    );
    expect(await succeed('hola sign --as scribe --to worker')).toContain(
      scout.tokenId.toUpperCase(),
    );
  });

  test('signs and seals nothing, and says why', async () => {
    expect(await fail('hola sign --as worker')).toContain(WHY);
    expect(await fail('seal --as worker', { input: '{"a":1}' })).toContain(WHY);
    const kind = MCP_CLIENTS['SDK 1'];
    const args = [CLI, 'mcp', '--as', 'worker'];
    const env = { IDENTYCLAW_BASE_URL: server.url };
    const { use } = await connectMcp(
      kind,
      new kind.Stdio({ command: process.execPath, args, env, cwd: server.cwd }),
    );
    expect((await use('sign_hola')).error.message).toContain(WHY);
    expect((await use('seal_message', { task: '{"a":1}' })).error.message).toContain(WHY);
  });

  test('is kept where a reader that knows no grants finds a subagent without a record', async () => {
    const { tokenId, delegation } = await server.credentials('worker');
    expect([tokenId, Object.keys(delegation)]).toEqual([undefined, ['grant']]);
  });

  test('goes to a key that is elsewhere, and ends when it is revoked', async () => {
    const key = (await succeed('keygen remote')).trim();
    const input = await succeed(`delegate create far --as scout --public-key ${key} ${LIMITS}`);
    expect(await fail('delegate accept --as worker', { input })).toContain('for another key');
    await succeed('delegate accept --as remote', { input });
    const wrapped = JSON.parse(input).grant.replace(/.{70}/g, '$&\r\n');
    await succeed('delegate accept --as remote', { input: wrapped });
    expect((await claimsOf('--as remote')).act.sub).toBe('far');
    const revoked = await server.run('delegate revoke remote --as scout');
    expect(revoked).toMatchObject({
      stdout: expect.stringContaining('far gets no more'),
      stderr: '',
    });
    expect(await fail(`token ${NOTES} --as remote`)).toMatch(/^1 .*invalid_client/);
  });

  test('is renewed with the limits that the parent signed, whatever its file says', async () => {
    const { file, grant } = JSON.parse(
      await succeed(`delegate create sly --as scout ${LIMITS} --json`),
    );
    const path = join(server.cwd, file.replace(server.cwd, ''));
    const [header, , signature] = grant.split('.');
    const wider = Buffer.from(JSON.stringify({ ...decodeJwt(grant), scope: 'notes:write' }));
    const forged = [header, wider.toString('base64url'), signature].join('.');
    writeFileSync(path, readFileSync(path, 'utf8').replace(grant, forged));
    await succeed('delegate renew sly --as scout --expires 2h');
    expect((await claimsOf('--as sly')).scope).toBe('notes:read');
  });

  test('needs --for and --expires', async () => {
    expect(await fail('delegate create a --as scout --scope notes:read')).toMatch(/^2 .*--for/);
    expect(await fail(`delegate create a --as scout --for ${NOTES}`)).toMatch(/^2 .*--expires/);
  });
});
