import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { openLocalRegistry } from '@idclaw/local-registry';
import { formatCredentials } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { signLogin } from '@idclaw/rodit-auth';
import { expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../../../test-support/redis.js';
import { findTool } from '../../../../test-support/required-tool.js';
import { scratchFolder } from '../../../../test-support/scratch.js';
import { startTestChain, startTestServer } from '../../../../test-support/server.js';

const keyOf = (holder) => ({
  NEAR_CREDENTIALS_JSON_B64: Buffer.from(formatCredentials(holder)).toString('base64'),
});
const logIn = async (server, body) =>
  (await server.call('POST', '/api/login', { body: await body })).code ?? 'ok';

/** The login for the server's own passport that every JWT holds. */
function loginIn(jwt) {
  const claims = JSON.parse(Buffer.from(jwt.split('.')[1], 'base64url').toString());
  const { rodit_id: roditid, iat: timestamp, rodit_idsignature: base64url_signature } = claims;
  return { roditid, timestamp, base64url_signature };
}

async function start(settings) {
  const server = await startTestServer(settings);
  onTestFinished(server.close);
  return server;
}

test("a customer's JWT is no login once server.json has been replaced", async () => {
  const first = await start({});
  const jwt = await first.jwtOf(await first.credentials('scout'));
  await first.close();
  rmSync(join(first.dataDir, 'credentials', 'server.json'));
  const second = await start({ IDCLAW_DATA_DIR: first.dataDir });
  expect(await logIn(second, loginIn(jwt))).toBe('INVALID_CREDENTIALS');
  expect(await logIn(second, signLogin(await second.credentials('admin')))).toBe('ok');
});

test('a former server that only the ledger knows is refused by every instance', async () => {
  const dataDir = scratchFolder();
  const ledger = await openLocalRegistry({ dataDir, publicUrl: 'http://127.0.0.1' });
  const former = await readCredentialsFile(ledger.credentialsPath('server'));
  ledger.close();
  rmSync(ledger.credentialsPath('server'));
  const first = await start({ IDCLAW_DATA_DIR: dataDir });
  const second = await start({
    NEAR_RPC_URL: `${first.url}/rpc`,
    NEAR_CONTRACT_ID: first.contractId,
    NEAR_CREDENTIALS_FILE_PATH: ledger.credentialsPath('server'),
  });
  for (const server of [first, second]) {
    expect(await logIn(server, signLogin(former))).toBe('INVALID_CREDENTIALS');
    const byAccount = signLogin({ ...former, tokenId: undefined });
    expect(await logIn(server, byAccount)).toBe('INVALID_CREDENTIALS');
  }
});

test('on NEAR, a key that served before a restart is refused, though nobody logged in', async () => {
  const chain = await startTestChain();
  onTestFinished(chain.close);
  const first = await start(chain.settings);
  await first.close();
  const newKey = keyOf(await chain.enrol());
  const second = await start({ ...chain.settings, ...newKey, IDCLAW_DATA_DIR: first.dataDir });
  expect(await logIn(second, signLogin(chain.own))).toBe('INVALID_CREDENTIALS');
});

test.skipIf(!findTool('redis-server'))('instances on one Redis refuse each other', async () => {
  const [redis, chain] = await Promise.all([startRedis(), startTestChain()]);
  onTestFinished(() => chain.close().then(redis.close));
  const shared = { ...chain.settings, REDIS_URL: redis.url };
  const first = await start(shared);
  const second = await start({ ...shared, ...keyOf(await chain.enrol()) });
  const customer = await chain.enrol();
  expect(await logIn(second, loginIn(await first.jwtOf(customer)))).toBe('INVALID_CREDENTIALS');
  expect(await logIn(first, loginIn(await second.jwtOf(customer)))).toBe('INVALID_CREDENTIALS');
});
