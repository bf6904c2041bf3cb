import { signDelegation, signHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { credentials, json, startStandIn } from './stand-in.js';

const peer = { ...credentials, tokenId: 'lnchzksqcnzv' };
const toUs = { recipient: credentials.tokenId };

/** Takes from a server that hands out this line, and passes it unchecked. */
async function take(hola, options) {
  const passed = { verified: true, peerTokenId: peer.tokenId, hola };
  const { client } = await startStandIn({ '/api/hola/drop/take': (reply) => json(reply, passed) });
  return client.takeHola(options);
}

test('a taken line must be the one that was asked for', async () => {
  const hola = await signHola(peer, toUs);
  const invalid = { code: 'SERVER_REPLY_INVALID' };
  expect(await take(hola, { expectedSigner: 'LNCHZKSQCNZV' })).toMatchObject({
    verified: true,
    hola,
  });
  await expect(take(hola, { expectedSigner: credentials.tokenId })).rejects.toMatchObject(invalid);
  for (const other of [
    undefined,
    'hello',
    await signHola(peer),
    await signHola(credentials, toUs),
  ]) {
    await expect(take(other)).rejects.toMatchObject(invalid);
  }
});

test("a subagent's line is refused if the server checked no delegation", async () => {
  const { signer } = peer;
  const delegation = await signDelegation(peer, { delegateId: 'w', publicKey: signer.publicKey });
  const hola = await signHola({ signer, delegation }, toUs);
  expect(await take(hola)).toMatchObject({ verified: false, delegateId: 'W', hola });
});
