import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { signHola } from '@idclaw/hola-codec';
import { encodeBase64Url } from '@idclaw/near-keys';
import { parseInvitation } from '@idclaw/rodit-mint';
import { signClientAssertion } from '@idclaw/rodit-oauth/client';
import { formatRoutes } from '@idclaw/rodit-passport';
import { decodeProtectedHeader } from 'jose';
import Libsql from 'libsql';
import { describe, expect, test } from 'vitest';
import { tokensAt } from '../apps/server/test/oauth/requests.js';
import { runCli } from '../test-support/cli.js';
import { clockAt } from '../test-support/clock.js';
import { instance, ownRedis } from '../test-support/fleet.js';
import { operatorOf } from '../test-support/machine.js';
import { findTool } from '../test-support/required-tool.js';
import { scratchFolder } from '../test-support/scratch.js';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));
const hasRedis = findTool('redis-server');
const readJson = (...path) => JSON.parse(readFileSync(join(FIXTURES, ...path), 'utf8'));

function copyOf(format) {
  const folder = scratchFolder();
  cpSync(join(FIXTURES, format, 'data'), folder, { recursive: true });
  // Git keeps no file modes.
  for (const name of readdirSync(folder, { recursive: true })) chmodSync(join(folder, name), 0o700);
  return folder;
}

async function expectStateSinceFormat2(server, facts) {
  const { madeAt: now, jwt, url, droppedLine, kid } = facts;
  const [scout, reader, paused] = await Promise.all(
    ['scout', 'reader', 'paused'].map(server.credentials),
  );
  expect(await server.verdict(jwt, await signHola(paused, { now }))).toBe('token_suspended');

  const client = { signer: reader.signer, grant: reader.delegation.grant };
  const assertion = await signClientAssertion(client, { issuer: url, now });
  const { json } = await tokensAt(server).post(assertion);
  expect(decodeProtectedHeader(json.access_token).kid).toBe(kid);

  const operator = operatorOf(server, clockAt(now));
  expect(await operator.ok('whoami --as scout')).toMatchObject({
    ...{ tokenId: scout.tokenId, displayName: 'Renamed', notAfter: '2999-01-31' },
  });
  expect(JSON.stringify(await operator.ok('hola take --as scout'))).toContain(droppedLine);

  const inspect = (word) => {
    const body = { invitationKey: encodeBase64Url(parseInvitation(word).signer.publicKey) };
    return server.call('POST', '/api/invitations/inspect', { body });
  };
  const { accountId } = await server.credentials('used');
  expect((await inspect(facts.open)).json).toMatchObject({ name: 'Open', ownerAccountId: null });
  expect((await inspect(facts.used)).json).toMatchObject({ ownerAccountId: accountId });
}

/** The server's clock starts where the fixture's stopped, so that nothing in it ever expires. */
async function expectWhole(format, env) {
  const facts = readJson(format, 'facts.json');
  const { madeAt: now, jwt, meteredJwt, spentLine, order, url } = facts;
  const server = await instance({ ...env, ...clockAt(now), ...(url && { PUBLIC_URL: url }) });
  const verdictOn = async (name) =>
    server.verdict(jwt, await signHola(await server.credentials(name), { now }));

  expect(await server.verdict(jwt, spentLine)).toBe('nonce_replay');
  expect(await verdictOn('ada')).toBe('accepted');
  expect(await verdictOn('worker')).toBe('accepted');
  expect(await verdictOn('retired')).toMatch(/revoked/);
  expect(await server.sessionStatus(meteredJwt)).toBe(429);
  expect(await server.sessionStatus(await server.jwtOf(await server.credentials('admin')))).toBe(
    200,
  );

  const tobesignedValues = { permissioned_routes: formatRoutes(['/api/me/identity']) };
  const body = { ...order, tobesignedValues };
  const refusal = await server.call('POST', '/api/signclient', { body });
  expect(refusal.json.error.message).toMatch(/signed before/);
  if (format !== 'format-1') await expectStateSinceFormat2(server, facts);
}

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith('format-')))(
  '%s',
  (format) => {
    test('its data folder opens whole', () =>
      expectWhole(format, { IDCLAW_DATA_DIR: copyOf(format) }));

    test.skipIf(!hasRedis)('its Redis keys open whole', async () => {
      const redis = await ownRedis();
      for (const command of readJson(format, 'redis.json')) await redis.command(...command);
      const folder = copyOf(format);
      const receipt = join(FIXTURES, format, 'redis.receipt');
      if (existsSync(receipt)) cpSync(receipt, join(folder, 'state.receipt'));
      const OAUTH_KEYS_FILE = join(folder, 'oauth-keys.json');
      const keys = existsSync(OAUTH_KEYS_FILE) && { OAUTH_KEYS_FILE };
      await expectWhole(format, { IDCLAW_DATA_DIR: folder, REDIS_URL: redis.url, ...keys });
    });
  },
);

describe('a newer format stops the start, and is left untouched', () => {
  const REFUSAL = /^error: .*format 99.*Upgrade.*\n$/;

  test.each(['state.sqlite', 'registry.sqlite'])('in %s', async (name) => {
    const folder = copyOf('format-1');
    const file = new Libsql(join(folder, name));
    file.exec('PRAGMA user_version = 99');
    file.close();
    const before = readFileSync(join(folder, name));
    const env = { PORT: '0', IDCLAW_DATA_DIR: folder };
    expect(await runCli('serve', { env })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(REFUSAL),
    });
    expect((await runCli('doctor', { env })).stdout).toMatch(/failed .*format 99/);
    expect(readFileSync(join(folder, name)).equals(before)).toBe(true);
  });

  test.skipIf(!hasRedis)('in Redis', async () => {
    const redis = await ownRedis();
    await redis.command('HSET', 'idclaw:{3}:marker', 'format', 99);
    const env = { PORT: '0', REDIS_URL: redis.url, REDIS_TIMEOUT: '30000' };
    expect((await runCli('serve', { env })).stderr).toMatch(REFUSAL);
    expect(await redis.command('KEYS', '*')).toEqual(['idclaw:{3}:marker']);
    expect(await redis.command('HGETALL', 'idclaw:{3}:marker')).toEqual(['format', '99']);
  });
});
