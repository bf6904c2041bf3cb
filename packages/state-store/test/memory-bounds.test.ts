import { createMemoryStore } from '@idclaw/state-store';
import { expect, it } from 'vitest';
import {
  entry,
  HOUR,
  NOW,
  nonce,
  range,
  SCOPE,
  session,
  spendAll,
  UNAVAILABLE,
} from './samples.js';

it('refuses a new nonce when full, forgets no live one, and recovers as they expire', async () => {
  const store = createMemoryStore({ maxNonces: 50 });
  const lasting = range(49).map(String);
  await spendAll(store, lasting, { keepUntil: NOW + 9 * HOUR });
  await store.nonces.spend(nonce('brief'));
  await expect(store.nonces.spend(nonce('new'))).rejects.toMatchObject(UNAVAILABLE);
  const later = { now: NOW + 2 * HOUR, keepUntil: NOW + 3 * HOUR };
  expect(await store.nonces.spend(nonce('new', later))).toBe('spent');
  expect(new Set(await spendAll(store, lasting, later))).toEqual(new Set(['replayed']));
});

it('refuses more sessions, delegations and signed ids than it has room for', async () => {
  const { sessions, delegations, signedIds } = createMemoryStore({ maxEntries: 1 });
  await sessions.open(session(0), 9);
  await expect(sessions.open(session(1), 9)).rejects.toMatchObject(UNAVAILABLE);
  expect((await sessions.use(session(0).id, [], NOW)).status).toBe('active');
  await delegations.write(SCOPE, entry('A', 'one'));
  await expect(delegations.write(SCOPE, entry('B', 'one'))).rejects.toMatchObject(UNAVAILABLE);
  expect(await delegations.write(SCOPE, entry('A', 'revoked', 'one'))).toBe('written');
  await signedIds.tie('a', 'terms');
  await expect(signedIds.tie('b', 'terms')).rejects.toMatchObject(UNAVAILABLE);
});

it('forgets quiet addresses under a flood, but not a busy one', async () => {
  const { addressLimits } = createMemoryStore();
  const take = (key) => addressLimits.takeFromBucket(key, { burst: 1, perMinute: 1 }, NOW);
  await take('quiet');
  for (const n of range(100_001)) await take(n % 50_000 ? `${n}` : 'busy');
  for (const n of range(9)) await take(`more${n}`);
  expect([await take('quiet'), await take('busy')]).toEqual([0, 60_000]);
});
