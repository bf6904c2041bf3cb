import { expect, test } from 'vitest';
import { codeOf, createService } from './service.js';

/** The holder's JWT has expired, and a thief has a renewed copy of it. */
async function robbed() {
  const service = await createService();
  const expired = await service.logIn();
  service.time.now += 3_000_000;
  const { newToken: stolen } = await service.use(expired);
  service.time.now += 700_000;
  return { ...service, expired, stolen };
}

test('an expired JWT ends its session', async () => {
  const { auth, use, expired, stolen } = await robbed();
  expect(await codeOf(use(stolen))).toBe('ok');
  expect(await codeOf(auth.logout(`Bearer ${expired}`))).toBe('ok');
  expect(await codeOf(use(stolen))).toBe('INVALIDATED_TOKEN');
  expect(await codeOf(auth.logout(`Bearer ${expired}`))).toBe('INVALIDATED_TOKEN');
});

test('an expired JWT does nothing else, also after a logout that failed', async () => {
  const { auth, use, store, expired } = await robbed();
  expect(await codeOf(use(expired))).toBe('INVALID_TOKEN');
  store.sessions.end = () => Promise.reject(new Error('The store is down.'));
  await expect(auth.logout(`Bearer ${expired}`)).rejects.toThrow('The store is down.');
  expect(await codeOf(use(expired))).toBe('INVALID_TOKEN');
});

test('an expired JWT with a wrong signature ends nothing', async () => {
  const { auth, use, expired, stolen } = await robbed();
  const forged = [...expired.split('.').slice(0, 2), stolen.split('.')[2]].join('.');
  expect(await codeOf(auth.logout(`Bearer ${forged}`))).toBe('INVALID_TOKEN');
  expect(await codeOf(use(stolen))).toBe('ok');
});
