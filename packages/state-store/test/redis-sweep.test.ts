import { describe, expect, it } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { HOUR, NOW, range, spendAll } from './samples.js';
import { closedAfterTest, hasRedis, openRedis } from './stores.js';

/** Just after a full minute, and in the past by the system's clock too. */
const THEN = (Math.floor(NOW / HOUR) - 48) * HOUR + 1;
const at = (now, keepMs) => ({ signedAt: now, now, keepUntil: now + keepMs });
const keysOf = (name, count) => range(count).map((n) => `${name}:${n}:to-spread-the-shards`);

async function start() {
  const redis = closedAfterTest(await startRedis());
  const count = async (pattern) => (await redis.command('KEYS', pattern)).length;
  return { redis, count, store: await openRedis(redis) };
}

describe.skipIf(!hasRedis)('sweeping nonces from Redis', () => {
  it('leaves nothing of the expired ones, although Redis is full', async () => {
    const { redis, store, count } = await start();
    await spendAll(store, keysOf('v:old', 800), at(THEN, HOUR));
    await redis.command('CONFIG', 'SET', 'maxmemory', 1);
    await Promise.allSettled(
      keysOf('v:new', 160).map((key) => spendAll(store, [key], at(THEN + 2 * HOUR, HOUR))),
    );
    expect(await count('*:nonce:v:old*')).toBe(0);
    expect(await count('*:nonces-due:*')).toBe(16);
    expect(await redis.command('ZCARD', 'idclaw:{0}:nonce-expiry')).toBe(1);
  });

  it('keeps one that was spent anew after it had expired', async () => {
    const { store, count } = await start();
    await spendAll(store, ['v:again', 'v:once'], at(THEN, HOUR));
    expect(await spendAll(store, ['v:again'], at(THEN + HOUR + 1, 9 * HOUR))).toEqual(['spent']);
    await spendAll(store, keysOf('x', 160), at(THEN + 2 * HOUR, HOUR));
    expect(await count('*:nonce:v:*')).toBe(1);
    expect(await store.nonces.isSpent('v:again', THEN + 2 * HOUR)).toBe(true);
  });
});
