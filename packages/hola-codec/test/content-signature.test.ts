import { createHash } from 'node:crypto';
import { inspectMessage, openMessage, sealMessage } from '@idclaw/hola-codec';
import { ed25519, encodeBase64Url } from '@idclaw/near-keys';
import canonicalize from 'canonicalize';
import { expect, test } from 'vitest';
import { codesOf, createWorld } from './world.js';

const world = await createWorld();
const { scout, scribe } = world;
const seal = (sender = scout) => sealMessage({ pay: 'alpha' }, sender, { now: world.now });
const open = (message, options) =>
  openMessage(message, world.verifier, { self: scribe.tokenId, ...options });
const refusal = (reasonCode) => ({ code: 'SEALED_MESSAGE_INVALID', details: { reasonCode } });
const signedBytes = (content) => Buffer.from(`idclaw-content-v1\n${canonicalize(content)}`);

/** What a server gets by handing a nonce of its choice to a client that signs it. */
async function withChosenNonce({ hola: _, ...content }, options) {
  const digest = createHash('sha256').update(`idclaw-seal-v1\n${canonicalize(content)}`);
  const nonce = digest.digest('hex').slice(0, 32);
  return { ...content, hola: await world.sign(scout, { nonce, ...options }) };
}

test("the line's key signs the content under a prefix of its own, inside the seal", async () => {
  for (const sender of [scout, await world.delegate()]) {
    const message = await seal(sender);
    const { hola: _, contentSignature, ...content } = message;
    const { publicKey } = sender.signer;
    const signature = Buffer.from(contentSignature.signature, 'base64url');
    expect(contentSignature.publicKey).toBe(encodeBase64Url(publicKey));
    expect(ed25519.verify(signature, signedBytes(content), publicKey)).toBe(true);
    const stripped = { ...message, contentSignature: undefined };
    await expect(open(stripped)).rejects.toMatchObject(refusal('seal_mismatch'));
    const { verified, verification } = await open(message, { requireContentSignature: true });
    expect([verified, codesOf(verification)]).toEqual([true, []]);
  }
});

test('whoever chooses the nonce cannot make a content signature', async () => {
  const { hola: _, contentSignature: genuine, ...rest } = await seal();
  const content = { ...rest, task: { pay: 'omega' } };
  const signature = encodeBase64Url(await scribe.signer.sign(signedBytes(content)));
  const byAnother = { publicKey: encodeBase64Url(scribe.signer.publicKey), signature };
  const short = [
    { ...genuine, publicKey: 'AAAA' },
    { ...genuine, signature: 'AAAA' },
  ];
  for (const contentSignature of [
    genuine,
    byAnother,
    { ...genuine, signature },
    ...short,
    null,
    {},
  ]) {
    const forged = await withChosenNonce({ ...content, contentSignature });
    await expect(open(forged)).rejects.toMatchObject(refusal('content_signature_invalid'));
    expect((await inspectMessage(JSON.stringify(forged))).seal).toBe('broken');
  }
});

test('a message without one opens with a warning, unless one is required', async () => {
  const { contentSignature: _, ...content } = await seal();
  const message = await withChosenNonce(content);
  await expect(open(message, { requireContentSignature: true })).rejects.toMatchObject(
    refusal('content_signature_missing'),
  );
  const { bound, verification } = await open(message);
  expect([bound, codesOf(verification)]).toEqual([true, ['CONTENT_UNSIGNED']]);
});

test('allowing unbound messages allows no wrong content signature', async () => {
  const swapped = { ...(await seal()), task: { pay: 'omega' } };
  await expect(open(swapped, { allowUnbound: true })).rejects.toMatchObject(
    refusal('content_signature_invalid'),
  );
});

test.each([
  [{ contactUri: 'a2a:x' }, scribe.tokenId, { contactUri: 'a2a:x', tokenId: scribe.tokenId }],
  [{ contactUri: 'a2a:x' }, 'MUNDO', { contactUri: 'a2a:x', tokenId: 'MUNDO' }],
  [{ tokenId: scribe.tokenId }, 'MUNDO', { tokenId: 'MUNDO' }],
])(
  "an unbound envelope to %j opens with its line's recipient, %s",
  async (to, recipient, shown) => {
    const { contentSignature: _, ...content } = { ...(await seal()), to };
    const unbound = { ...content, hola: await world.sign(scout, { recipient }) };
    const { envelope, verification } = await open(unbound, { allowUnbound: true });
    expect([envelope.to, verification.destinatary]).toEqual([shown, recipient.toUpperCase()]);

    const bound = await withChosenNonce(content, { recipient });
    await expect(open(bound, { allowUnbound: true })).rejects.toMatchObject(
      refusal('recipient_mismatch'),
    );
  },
);
