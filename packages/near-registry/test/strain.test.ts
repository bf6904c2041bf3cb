import { expect, test } from 'vitest';
import {
  argsOf,
  heldRegistry,
  registryAt,
  stopClock,
  token,
  UNAVAILABLE,
  viewReply,
} from './setup.js';

const outcomeOf = (read) => read.catch((error) => error);

test('the read after one that hung fails at once, and the node is asked again soon', async () => {
  const pass = stopClock({ timers: true });
  const { registry, asked, ids } = heldRegistry({ timeoutMs: 5000 });
  const hung = outcomeOf(registry.passport('caller'));
  await pass(5000);
  expect(await hung).toMatchObject(UNAVAILABLE);
  expect(await outcomeOf(registry.passport('sender'))).toMatchObject(UNAVAILABLE);
  expect(ids()).toEqual(['caller']);
  await pass(500);
  const later = registry.passport('sender');
  asked[1].answer();
  expect(await later).toMatchObject({ tokenId: 'sender' });
});

test('one lost read among answered ones stops no other', async () => {
  const pass = stopClock({ timers: true });
  const { registry, asked, ids } = heldRegistry({ timeoutMs: 5000 });
  const reads = ['lost', 'answered'].map((id) => outcomeOf(registry.passport(id)));
  await pass(10);
  asked[1].answer();
  await reads[1];
  await pass(5000);
  expect(await reads[0]).toMatchObject(UNAVAILABLE);
  void outcomeOf(registry.passport('next'));
  expect(ids()).toEqual(['lost', 'answered', 'next']);
});

test('after a 429, wrong guesses are rationed until the flood has ended', async () => {
  const pass = stopClock();
  let isLimited = false;
  const registry = registryAt(['http://127.0.0.1/'], {
    cacheTtlMs: 1000,
    async fetch(_, { body }) {
      if (isLimited) return new Response('', { status: 429 });
      const id = argsOf(JSON.parse(body).params).token_id;
      return Response.json(viewReply(id === 'known' ? token(id) : null));
    },
  });
  let guesses = 0;
  async function answeredOf(count) {
    let answered = 0;
    for (let n = 0; n < count; n++) {
      if ((await outcomeOf(registry.anonymous.passport(`u${guesses++}`))) === null) answered++;
    }
    return answered;
  }
  await registry.anonymous.passport('known');
  expect(await answeredOf(50)).toBe(50);
  isLimited = true;
  expect(await answeredOf(1)).toBe(0);
  isLimited = false;
  expect(await answeredOf(50)).toBe(10);
  for (let round = 0; round < 3; round++) {
    await pass(31_000);
    expect(await answeredOf(50)).toBe(5);
  }
  expect(await registry.anonymous.passport('known')).toMatchObject({ tokenId: 'known' });
  expect(await registry.passport('unknown')).toBe(null);
  await pass(60_000);
  expect(await answeredOf(50)).toBe(50);
});
