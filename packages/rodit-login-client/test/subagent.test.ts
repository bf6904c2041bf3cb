import { sealMessage, signDelegation, signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { expect, onTestFinished, test } from 'vitest';
import { startTestServer } from '../../../test-support/server.js';

async function start(settings) {
  const server = await startTestServer(settings);
  onTestFinished(server.close);
  const [scout, scribe] = [await server.credentials('scout'), await server.credentials('scribe')];
  const signer = signerFromSeed(randomSeed());
  const { publicKey } = signer;
  const delegation = await signDelegation(scribe, { delegateId: 'worker', publicKey });
  return {
    scout,
    message: await sealMessage({ n: 1 }, scout, { recipient: scribe.tokenId }),
    worker: server.client({ signer, delegation }),
    parent: server.client(scribe),
    bystander: server.client(),
  };
}

test('a subagent opens a message without PUBLIC_VERIFY, and its parent then cannot', async () => {
  const { message, worker, parent, scout } = await start();
  const opened = await worker.openMessage(message, { requireContentSignature: true });
  expect(opened).toMatchObject({ task: { n: 1 }, verification: { warnings: [] } });
  expect((await parent.openMessage(message)).verification.failureReasons).toEqual(['nonce_replay']);
  const forAnother = await signHola(scout, { recipient: scout.tokenId });
  expect((await worker.verifyHola(forAnother)).failureReasons).toEqual(['destinatary_mismatch']);
});

test('under PUBLIC_VERIFY no bystander burns its message, and a revocation holds', async () => {
  const { message, worker, parent, bystander } = await start({ PUBLIC_VERIFY: 'true' });
  expect((await bystander.openMessage(message, { allowOtherRecipient: true })).verified).toBe(true);
  expect((await worker.openMessage(message)).verified).toBe(true);
  await parent.revokeDelegation('worker');
  await expect(worker.openMessage(message)).rejects.toMatchObject({
    code: 'SUBAGENT_NOT_DELEGATED',
  });
});

test('a server that has another name says so, or under PUBLIC_VERIFY answers with a warning', async () => {
  const PUBLIC_URL = 'https://id.test';
  const closed = await start({ PUBLIC_URL });
  await expect(closed.worker.openMessage(closed.message)).rejects.toMatchObject({
    code: 'LOGIN_AUDIENCE_MISMATCH',
  });
  const { worker, message } = await start({ PUBLIC_URL, PUBLIC_VERIFY: 'true' });
  const { verified, verification } = await worker.openMessage(message);
  expect([verified, verification.warnings.at(-1).code]).toEqual([true, 'CALLER_ANONYMOUS']);
});
