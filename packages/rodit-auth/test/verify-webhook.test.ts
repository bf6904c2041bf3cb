import { createHash } from 'node:crypto';
import { signerFromSeed } from '@idclaw/near-keys';
import { verifyWebhook } from '@idclaw/rodit-auth';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';

const { webhook, keys } = readVectors('signatures');
const signer = signerFromSeed(Buffer.from(keys.server.seedHex, 'hex'));
const otherKey = Buffer.from(keys.holder.publicKeyHex, 'hex');
const { body } = webhook;
const headers = { 'X-Timestamp': webhook.timestamp, 'X-Signature': webhook.signature };
const now = Number(webhook.timestamp);
const refusal = expect.objectContaining({ code: 'WEBHOOK_SIGNATURE_INVALID' });
const verify = (change = {}, key = signer.publicKey, at = now) =>
  verifyWebhook({ body, headers, ...change }, key, { now: at });

test('the vector verifies as text or bytes, with any kind of headers, under one of several keys', () => {
  const event = JSON.parse(body);
  expect(verify()).toEqual(event);
  expect(verify({ body: Buffer.from(body), headers: new Headers(headers) })).toEqual(event);
  expect(verify({}, [otherKey, signer.publicKey])).toEqual(event);
});

test('the key in the headers counts for nothing', () => {
  const claimed = { ...headers, 'X-Rodit-Implicit-Account': keys.server.publicKeyHex };
  expect(() => verify({ headers: claimed }, otherKey)).toThrow(refusal);
  expect(() => verify({ headers: claimed }, [])).toThrow(refusal);
});

test('five minutes either way pass, and no more', () => {
  for (const off of [-300_000, 300_000])
    expect(verify({}, undefined, now + off).isError).toBe(false);
  for (const off of [-300_001, 300_001, NaN]) {
    expect(() => verify({}, undefined, now + off)).toThrow(refusal);
  }
});

test('a changed body or header is refused', () => {
  expect(() => verify({ body: `${body} ` })).toThrow(refusal);
  expect(() => verify({ headers: {} })).toThrow(refusal);
  const values = fc.oneof(
    fc.string(),
    fc.constantFrom(String(now + 1), '0'.repeat(128), undefined),
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(headers)), values, (name, value) => {
      expect(() => verify({ headers: { ...headers, [name]: value } })).toThrow(refusal);
    }),
  );
});

test.each(['junk', '[]', '{}'])('the signed body %s is no event', async (text) => {
  const signature = await signer.sign(createHash('sha256').update(`${text}${now}`).digest());
  const signed = { ...headers, 'X-Signature': Buffer.from(signature).toString('hex') };
  expect(() => verify({ body: text, headers: signed })).toThrow(/not JSON|no event/);
});

test("a parsed body and a key as text are the caller's mistakes", () => {
  expect(() => verify({ body: JSON.parse(body) })).toThrow(TypeError);
  expect(() => verify({}, keys.server.publicKeyHex)).toThrow(TypeError);
});
