import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rotateKeyFile } from '@idclaw/rodit-oauth/files';
import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { eventually, ownChain, ownRedis, PATIENT } from '../../../../test-support/fleet.js';
import { findTool } from '../../../../test-support/required-tool.js';
import { scratchFolder } from '../../../../test-support/scratch.js';
import { startTestServer } from '../../../../test-support/server.js';
import { NOTES, newSigner, tokensAt } from './requests.js';

const REFUSED = '401 invalid_client';
const JWKS = '/.well-known/jwks.json';

async function start(settings) {
  const server = await startTestServer({ ...PATIENT, PUBLIC_URL: 'http://localhost', ...settings });
  onTestFinished(server.close);
  return { ...server, ...tokensAt(server) };
}

async function pair() {
  const [redis, chain] = [await ownRedis(), await ownChain()];
  const file = join(scratchFolder(), 'keys.json');
  await rotateKeyFile(file);
  const settings = { ...chain.settings, REDIS_URL: redis.url, OAUTH_KEYS_FILE: file };
  const both = [await start(settings), await start(settings)];
  for (const server of both) {
    await eventually(async () => (await server.ask(chain.caller)).outcome).toBe('200');
  }
  return { redis, file, both, ada: chain.caller };
}

test('a restart keeps the key, and what was spent', async () => {
  const { settings, caller } = await ownChain();
  const before = await start(settings);
  const used = await before.assertion(caller);
  const { access_token } = (await before.post(used)).json;
  await before.close();
  const after = await start({ ...settings, IDCLAW_DATA_DIR: before.dataDir });
  await jwtVerify(access_token, createLocalJWKSet((await after.call('GET', JWKS)).json));
  expect((await after.post(used)).outcome).toBe(REFUSED);
});

test('a damaged key file is 503, is not replaced, and spends no assertion', async () => {
  const { settings, caller } = await ownChain();
  const server = await start(settings);
  const file = join(server.dataDir, 'oauth-keys.json');
  writeFileSync(file, '{"keys": [');
  const assertion = await server.assertion(caller);
  expect((await server.post(assertion)).outcome).toBe('503 temporarily_unavailable');
  expect(server.logs.join()).toContain('oauth-keys.json is not valid JSON');
  rmSync(file);
  expect((await server.post(assertion)).outcome).toBe('200');
});

describe.skipIf(!findTool('redis-server'))('instances on Redis', () => {
  test('answer 503 and name the setting until they are given a key file', async () => {
    const [redis, { settings, caller }] = [await ownRedis(), await ownChain()];
    const missing = join(scratchFolder(), 'keys.json');
    for (const OAUTH_KEYS_FILE of [undefined, missing]) {
      const server = await start({ ...settings, REDIS_URL: redis.url, OAUTH_KEYS_FILE });
      const paths = [JWKS, '/.well-known/oauth-authorization-server'];
      const replies = await Promise.all(paths.map((path) => server.call('GET', path)));
      const asked = await server.ask(caller);
      expect([asked.outcome, ...replies.map(({ status }) => status)].join()).toBe(
        '503 temporarily_unavailable,503,503',
      );
      for (const { json } of [asked, ...replies]) {
        expect(json.error_description).toContain('OAUTH_KEYS_FILE');
      }
    }
    expect(existsSync(missing)).toBe(false);
  });

  test('pass one of 20 copies, share revocations, and fail closed without Redis', async () => {
    const { redis, both, ada } = await pair();
    const [one, other] = both;
    const copy = await one.assertion(ada);
    const replies = await Promise.all(Array.from({ length: 20 }, (_, i) => both[i % 2].post(copy)));
    expect(replies.map(({ outcome }) => outcome).sort()).toEqual([
      '200',
      ...Array(19).fill(REFUSED),
    ]);

    const signer = newSigner();
    const terms = {
      publicKey: signer.publicKey,
      resources: [NOTES],
      expiresAt: '2099-01-01T00:00Z',
    };
    const grantTo = async (delegateId) => ({
      signer,
      grant: await one.client(ada).grant({ ...terms, delegateId }),
    });
    const [revoked, kept] = [await grantTo('a'), await grantTo('b')];
    await one.client(ada).revokeDelegation('a');
    expect([(await other.ask(revoked)).outcome, (await other.ask(kept)).outcome]).toEqual([
      REFUSED,
      '200',
    ]);

    await redis.command('FLUSHALL');
    expect((await other.post(copy)).json.error_description).toMatch(/lost its memory/);
    expect((await other.ask(revoked)).json.error_description).toMatch(/revoked/);

    await redis.close();
    for (const client of [ada, kept]) {
      expect((await one.ask(client)).outcome).toBe('503 temporarily_unavailable');
    }
  });

  test('change their key with no failed request, or at once after a leak', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(vi.useRealTimers);
    const { file, both, ada } = await pair();
    const published = async () => {
      const [one, other] = await Promise.all(both.map((server) => server.call('GET', JWKS)));
      expect(one.json).toEqual(other.json);
      return one.json;
    };
    const kidsIn = ({ keys }) => keys.map(({ kid }) => kid);
    const signingKids = () =>
      Promise.all(
        both.map(async ({ ask }) => decodeProtectedHeader((await ask(ada)).json.access_token).kid),
      );
    const [old] = kidsIn(await published());

    const { kid, signsFrom, oldKeysDroppedAt } = await rotateKeyFile(file);
    const fetchedEarly = await published();
    expect(kidsIn(fetchedEarly)).toEqual([kid, old]);
    vi.setSystemTime(Date.parse(signsFrom) - 1);
    expect(await signingKids()).toEqual([old, old]);
    const lastOld = await both[0].ask(ada);

    vi.setSystemTime(Date.parse(signsFrom));
    expect(await signingKids()).toEqual([kid, kid]);
    await jwtVerify((await both[1].ask(ada)).json.access_token, createLocalJWKSet(fetchedEarly));
    vi.setSystemTime(lastOld.claims.exp * 1000 - 1);
    await jwtVerify(lastOld.json.access_token, createLocalJWKSet(await published()));
    vi.setSystemTime(Date.parse(oldKeysDroppedAt));
    expect(kidsIn(await published())).toEqual([kid]);

    const urgent = await rotateKeyFile(file, { immediately: true });
    expect(kidsIn(await published())).toEqual([urgent.kid]);
    expect(await signingKids()).toEqual([urgent.kid, urgent.kid]);
  });
});
