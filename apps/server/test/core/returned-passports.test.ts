import { signDelegation, signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createNearAccount } from '@idclaw/near-registry';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../../../test-support/redis.js';
import { findTool } from '../../../../test-support/required-tool.js';
import { startTestChain, startTestServer } from '../../../../test-support/server.js';

async function start(settings) {
  const server = await startTestServer({ NEAR_RPC_CACHE_TTL: '0', ...settings });
  onTestFinished(server.close);
  return server;
}

/** An idle session, a registered subagent, and two whose records the holder never registered. */
async function settleIn(server, holder) {
  async function subagent(delegateId, now) {
    const signer = signerFromSeed(randomSeed());
    const { publicKey } = signer;
    return { signer, delegation: await signDelegation(holder, { delegateId, publicKey, now }) };
  }
  const ahead = Date.now() + 20_000;
  const subagents = [await subagent('a', ahead), await subagent('b', ahead), await subagent('c')];
  await server.client(holder).registerDelegation(subagents[0].delegation);
  await server.client(holder).isAuthorizedSigner(subagents[1].delegation);
  return { holder, subagents, jwt: await server.jwtOf(holder) };
}

async function expectEnded(server, { holder, subagents, jwt }) {
  expect((await server.call('GET', '/api/delegations', { jwt })).code).toBe('INVALIDATED_TOKEN');
  const client = server.client(holder);
  async function statusOf(subagent) {
    const body = { hola: await signHola(subagent), delegation: subagent.delegation };
    const { jwt } = await client.login();
    return (await server.call('POST', '/api/identity/verify', { jwt, body })).json.delegation
      .status;
  }
  for (const subagent of subagents) {
    const { signer, delegation } = subagent;
    await expect(client.registerDelegation(delegation)).rejects.toThrow(/new signature/);
    expect(await statusOf(subagent)).toBe('revoked');
    const delegateId = delegation.base64HashOrDelegateSignerId;
    await client.delegate({ delegateId, publicKey: signer.publicKey });
    expect(await statusOf(subagent)).toBe('valid');
  }
}

const SIGHTINGS = {
  'a login': (server, buyer, { tokenId }) => server.jwtOf({ ...buyer, tokenId }),
  'a verify': async (server, buyer, { tokenId }) => {
    const body = { hola: await signHola({ signer: buyer.signer, tokenId }) };
    await server.call('POST', '/api/identity/verify', { jwt: await server.jwtOf(buyer), body });
  },
  'a list': (server) => server.call('GET', '/api/agents'),
};

async function onNear(settings) {
  const chain = await startTestChain();
  onTestFinished(chain.close);
  const [holder, buyer] = [await chain.enrol(), await chain.enrol()];
  const giveTo = ({ accountId }) => chain.near.addToken({ ...holder.token, owner_id: accountId });
  return {
    holder,
    buyer,
    giveTo,
    open: (more) => start({ ...chain.settings, ...settings, ...more }),
  };
}

describe('a passport that comes back revives no session and no subagent', () => {
  test.each(Object.keys(SIGHTINGS))('after %s and a restart', async (sighting) => {
    const { holder, buyer, giveTo, open } = await onNear();
    const server = await open();
    const before = await settleIn(server, holder);
    giveTo(buyer);
    await SIGHTINGS[sighting](server, buyer, holder);
    await server.close();
    giveTo(holder);
    await expectEnded(await open({ IDCLAW_DATA_DIR: server.dataDir }), before);
  });

  test.skipIf(!findTool('redis-server'))('when another instance saw the other owner', async () => {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const { holder, buyer, giveTo, open } = await onNear({ REDIS_URL: redis.url });
    const [one, other] = [await open(), await open()];
    const before = await settleIn(one, holder);
    giveTo(buyer);
    await SIGHTINGS['a login'](other, buyer, holder);
    giveTo(holder);
    await expectEnded(one, before);
  });

  test('on the local registry, with no request in between', async () => {
    const server = await start();
    const [scout, scribe, operator] = await Promise.all(
      ['scout', 'scribe', 'operator'].map(server.credentials),
    );
    const before = await settleIn(server, scout);
    const node = { contractId: 'registry.idclaw', rpcUrls: [`${server.url}/rpc`] };
    const walletOf = (account) => createNearAccount({ ...node, ...account });
    for (const [from, to] of [
      [scout, scribe],
      [scribe, scout],
    ]) {
      await walletOf(operator).sendNear(from.accountId, 10n ** 24n);
      await walletOf(from).transferPassport(scout.tokenId, to.accountId);
    }
    await expectEnded(server, before);
  });
});
