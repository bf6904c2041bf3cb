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
    scribe,
    message: await sealMessage({ n: 1 }, scout, { recipient: scribe.tokenId }),
    worker: server.client({ signer, delegation }),
    parent: server.client(scribe),
    bystander: server.client(),
    clientAs: server.client,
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

test('a server that has another name says so', async () => {
  const { worker, message } = await start({ PUBLIC_URL: 'https://id.test' });
  await expect(worker.openMessage(message)).rejects.toMatchObject({
    code: 'LOGIN_AUDIENCE_MISMATCH',
  });
});

test('asking as anyone, a subagent verifies with a warning and opens only what opens once', async () => {
  const { worker, message, scout } = await start({
    PUBLIC_URL: 'https://id.test',
    PUBLIC_VERIFY: 'true',
  });
  await expect(worker.openMessage(message)).rejects.toMatchObject({
    code: 'PERMISSION_DENIED',
    message: expect.stringMatching(/LOGIN_HOSTS/),
  });
  const verdict = await worker.verifyHola(await signHola(scout, { recipient: message.to.tokenId }));
  expect([verdict.verified, verdict.warnings.at(-1).code]).toEqual([true, 'CALLER_ANONYMOUS']);
  // Everyone spends the same copy of a line to MUNDO.
  const toAnyone = await sealMessage({ n: 2 }, scout);
  expect(await worker.openMessage(toAnyone)).toMatchObject({ task: { n: 2 } });
  expect((await worker.openMessage(toAnyone)).verified).toBe(false);
});

test("a subagent with a grant cannot open its parent's message a second time", async () => {
  const { message, parent, clientAs } = await start({ PUBLIC_VERIFY: 'true' });
  const signer = signerFromSeed(randomSeed());
  const grant = await parent.grant({
    delegateId: 'granted',
    publicKey: signer.publicKey,
    resources: ['https://api.test'],
    expiresAt: new Date(Date.now() + 60_000),
  });
  await expect(
    clientAs({ signer, delegation: { grant } }).openMessage(message),
  ).rejects.toMatchObject({ code: 'PERMISSION_DENIED' });
  expect((await parent.openMessage(message)).verified).toBe(true);
});

test('a client that signs only once can revoke and at once delegate again', async () => {
  const { parent, scribe } = await start();
  const subagent = { delegateId: 'again', publicKey: signerFromSeed(randomSeed()).publicKey };
  const delegate = async () => parent.registerDelegation(await signDelegation(scribe, subagent));
  await parent.login();
  // From the start of a second, so that both records would have one date.
  await new Promise((resolve) => setTimeout(resolve, 1000 - (Date.now() % 1000)));
  const { records } = await delegate();
  await parent.revokeDelegation('again');
  await expect(parent.registerDelegation(records[0])).rejects.toThrow(/new signature/);
  expect((await delegate()).status).toBe('valid');
});
