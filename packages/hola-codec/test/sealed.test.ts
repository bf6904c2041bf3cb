import { MAX_TEXT_BYTES, openMessage, sealMessage } from '@idclaw/hola-codec';
import { decodeText } from '@idclaw/plain-text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAVED_FORMS } from '../../../test-support/saved-forms.js';
import { readVectors } from '../../../test-support/vectors.js';
import { createWorld } from './world.js';

const { sealed: SEALED } = readVectors('signatures');
const TEXT = JSON.stringify(SEALED);
const open = (w, message, options) =>
  openMessage(message, w.verifier, { self: w.scribe.tokenId, ...options });
const seal = (w, task, sender = w.scout) =>
  sealMessage(task, sender, { recipient: w.scribe.tokenId, now: w.now });
const refusal = (reasonCode) => ({ code: 'SEALED_MESSAGE_INVALID', details: { reasonCode } });
const fenced = (json) => `Please do this {now}:\n\`\`\`identyclaw\n${json}\n\`\`\`\nThanks }`;
const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

test('the vector opens once, and a refusal shows no task', async () => {
  const world = await createWorld();
  expect(await open(world, SEALED)).toMatchObject({
    verified: true,
    bound: true,
    task: SEALED.task,
    envelope: SEALED,
  });
  expect(await open(world, SEALED)).toEqual({
    verified: false,
    verification: expect.objectContaining({ failureReasons: ['nonce_replay'] }),
  });
});

test.each(SAVED_FORMS)('it opens when saved with %s, bare or fenced', async (_name, encode) => {
  const json = JSON.stringify(SEALED, null, 2);
  for (const text of [json, fenced(json)]) {
    expect((await open(await createWorld(), decodeText(encode(text)))).task).toEqual(SEALED.task);
  }
});

test('a payload may hold a fence, even a whole sealed message', async () => {
  const world = await createWorld();
  const task = { payload: fenced(TEXT) };
  expect((await open(world, fenced(JSON.stringify(await seal(world, task))))).task).toEqual(task);
});

test('only its recipient opens it', async () => {
  const opened = await open(await createWorld(), SEALED, { self: 'z'.repeat(12) });
  expect(opened.verification.failureReasons).toEqual(['destinatary_mismatch']);
});

test("a subagent's record travels in the envelope", async () => {
  const world = await createWorld();
  const worker = await world.delegate();
  expect(await open(world, await seal(world, '{"n": 1}', worker))).toMatchObject({
    task: { n: 1 },
    verification: { delegateId: 'WORKER' },
  });
  await world.bookOf().revoke('worker');
  expect((await open(world, await seal(world, {}, worker))).verified).toBe(false);
});

test('the line can be verified elsewhere', async () => {
  const world = await createWorld();
  const message = await sealMessage({ n: 1 }, world.scout, { now: world.now });
  expect(await openMessage(message, world.verify)).toMatchObject({
    task: { n: 1 },
    envelope: { to: { tokenId: 'MUNDO' } },
  });
});

test('an unbound envelope needs the opt-in, says so, and must still agree with its line', async () => {
  const world = await createWorld();
  const swapped = { ...SEALED, task: { type: 'OTHER' } };
  const other = { tokenId: 'z'.repeat(12) };
  const allowed = (changes) => open(world, { ...swapped, ...changes }, { allowUnbound: true });
  await expect(open(world, swapped)).rejects.toMatchObject(refusal('seal_mismatch'));
  await expect(allowed({ from: other })).rejects.toMatchObject(refusal('sender_mismatch'));
  await expect(allowed({ to: other })).rejects.toMatchObject(refusal('recipient_mismatch'));
  expect(await allowed({})).toMatchObject({ verified: true, bound: false });
});

test('what is returned is what was hashed, when a key is repeated', async () => {
  const opened = await open(await createWorld(), TEXT.replace('"amount"', '"amount":999,"amount"'));
  expect(opened.task).toEqual(SEALED.task);
});

const withAmount = (amount) => TEXT.replace('"amount":1.5', `"amount":${amount}`);

test.each([
  ['not_json', 'good morning'],
  ['not_json', '[]'],
  ['not_json', fenced(TEXT.slice(0, 90))],
  ['not_json', `\`\`\`identyclaw\n{${'"\\'.repeat(400_000)}`],
  ['not_json', `\`\`\`identyclaw${' '.repeat(900_000)}`],
  ['not_an_envelope', { ...SEALED, schema: 'other' }],
  ['not_an_envelope', { ...SEALED, hola: undefined }],
  ['not_an_envelope', { ...SEALED, task: [] }],
  ['seal_mismatch', TEXT.replace('{', '{"__proto__":{},')],
  ['seal_mismatch', withAmount(`"${'\\n'.repeat(400_000)}"`)],
  ['several_messages', fenced(TEXT) + fenced(TEXT)],
  ['inexact_number', withAmount('9007199254740993')],
  ['inexact_number', withAmount('-9007199254740993.0')],
  ['inexact_number', withAmount('1e999')],
  ['too_deep', nested(101)],
  ['too_deep', JSON.parse(nested(50_000))],
  ['too_large', TEXT + ' '.repeat(MAX_TEXT_BYTES)],
])('opening refuses as %s: %#', async (reasonCode, message) => {
  await expect(open(await createWorld(), message)).rejects.toMatchObject(refusal(reasonCode));
});

test.each([
  ['not_json', '{"a":'],
  ['inexact_number', '{"id": 12345678901234567890}'],
  ['inexact_number', { n: Number.NaN }],
  ['inexact_number', { n: 1n }],
  ['too_deep', nested(100)],
  ['too_large', { text: 'a'.repeat(MAX_TEXT_BYTES - 20) }],
])('sealing refuses as %s: %#', async (reasonCode, task) => {
  await expect(seal(await createWorld(), task)).rejects.toMatchObject(refusal(reasonCode));
});

const isObject = (value) => typeof value === 'object' && value !== null;
const isCarried = (value) =>
  isObject(value)
    ? Object.values(value).every(isCarried)
    : !Number.isInteger(value) || Number.isSafeInteger(value);

/** Every copy of a value that differs from it in one place. */
function* variantsOf(value) {
  if (!isObject(value)) {
    yield typeof value === 'string' ? `${value} ` : String(value);
    yield typeof value === 'number' ? (value === 1 ? 2 : 1) : !value;
    return;
  }
  const entries = Object.entries(value);
  const rebuild = (all) =>
    Array.isArray(value) ? all.map(([, member]) => member) : Object.fromEntries(all);
  yield rebuild([...entries, ['one more', null]]);
  for (const [index, [key, member]] of entries.entries()) {
    yield rebuild(entries.toSpliced(index, 1));
    for (const variant of variantsOf(member)) yield rebuild(entries.with(index, [key, variant]));
  }
}

test('any change of a value is refused, while order and white space do not matter', async () => {
  const world = await createWorld();
  const senders = fc.constantFrom(world.scout, await world.delegate());
  const payloads = fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }).filter(isCarried);
  const reversed = (_key, value) =>
    isObject(value) && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).reverse())
      : value;
  await fc.assert(
    fc.asyncProperty(payloads, senders, async (payload, sender) => {
      const { hola, ...content } = await seal(world, { payload }, sender);
      for (const variant of variantsOf(content)) {
        await expect(open(world, { ...variant, hola })).rejects.toMatchObject({
          code: 'SEALED_MESSAGE_INVALID',
        });
      }
      const opened = await open(world, JSON.stringify({ ...content, hola }, reversed, '\t'));
      expect(opened.task).toEqual(JSON.parse(JSON.stringify({ payload })));
    }),
    { numRuns: 60 },
  );
});
