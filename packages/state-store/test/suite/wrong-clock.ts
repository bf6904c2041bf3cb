import { copyState, createMemoryStore, declareLoss } from '@idclaw/state-store';
import { describe, expect, it } from 'vitest';
import { HOUR, NOW, range, session } from '../samples.js';

const DAY = 24 * HOUR;
/** In the past, because a store sweeps only what has expired by the system's clock too. */
const THEN = NOW - 30 * DAY;
const AHEAD = THEN + 2 * DAY;
const keysOf = (name) => range(64).map((n) => `${name}${n}`);

async function outcomes(store, keys, signedAt, { now = signedAt, keepMs = HOUR } = {}) {
  const use = { signedAt, now, keepUntil: signedAt + keepMs };
  return [...new Set(await Promise.all(keys.map((key) => store.nonces.spend({ key, ...use }))))];
}

/**
 * Gives a store the traffic that makes it sweep. SQLite sweeps as it closes, from a random place,
 * and is sure to cover the whole table only while that has under 2,000 rows.
 */
async function sweptAt(now, store) {
  // Keys that differ only at their end can miss one of Redis's shards.
  const traffic = range(store.reopen ? 1 : 1200).map((n) => `x:${n}:${now}`);
  await outcomes(store, traffic, now, { keepMs: 90 * DAY });
  await store.reopen?.();
}

export function wrongClockSuite(open) {
  describe('with a clock that was two days ahead', () => {
    it('refuses what it swept, and at once takes what is newer', async () => {
      const store = await open();
      await outcomes(store, keysOf('v:old'), THEN);
      await sweptAt(AHEAD, store);
      expect(await outcomes(store, keysOf('v:old'), THEN)).toEqual(['unprovable']);
      expect(await outcomes(store, keysOf('v:new'), THEN + 1)).toEqual(['spent']);
    });

    it('takes new lines although it swept some that were dated by the wrong clock', async () => {
      const store = await open();
      await outcomes(store, keysOf('v:old'), THEN);
      const hours = range(12).map((hour) => AHEAD + hour * HOUR);
      for (const at of hours) await outcomes(store, keysOf(`v:${at}:`), at);
      await sweptAt(AHEAD + DAY, store);
      expect(await outcomes(store, keysOf('v:new'), THEN + 10_000)).toEqual(['spent']);
      for (const at of hours) {
        expect(await outcomes(store, keysOf(`v:${at}:`), at)).toEqual(['unprovable']);
      }
    });

    it('keeps sessions, and ends one that is logged out meanwhile', async () => {
      const { sessions } = await open();
      const later = NOW + 2 * DAY;
      await Promise.all([0, 1].map((n) => sessions.open(session(n), 9)));
      await sessions.open(session(2, { createdAt: later, expiresAt: later + HOUR }), 9);
      await sessions.end(session(1).id, later);
      const uses = await Promise.all([0, 1, 2].map((n) => sessions.use(session(n).id, [], NOW)));
      expect(uses.map(({ status }) => status)).toEqual(['active', 'ended', 'ended']);
    });

    it('counts a loss that it dated from when the clock is right again', async ({ skip }) => {
      const store = await open();
      skip(store.kind === 'memory', 'It never finds a loss by itself.');
      await declareLoss(store, NOW + 2 * DAY);
      const keys = keysOf('v:');
      expect(await outcomes(store, keys, NOW)).toEqual(['unprovable']);
      expect(await outcomes(store, keys, Date.now() + 32_000)).toEqual(['spent']);
    });

    it('makes nobody wait longer than a quota or a limit lasts', async () => {
      const { sessions, addressLimits } = await open();
      const limit = { name: 'all', limit: 1, windowMs: 1000 };
      const takeAll = (now) =>
        Promise.all([
          sessions.takeQuotas('abcdefghijkl', [limit], now),
          addressLimits.takeFromWindow('a', limit, now),
          addressLimits.takeFromBucket('a', { burst: 1, perMinute: 60 }, now),
        ]);
      await takeAll(AHEAD);
      expect(await takeAll(THEN)).toEqual([1000, 1000, 0]);
      expect(await takeAll(THEN + 1000)).toEqual([0, 0, 0]);
    });
  });

  describe('when nonces are kept for longer than before', () => {
    const raised = { now: THEN + 2 * HOUR, keepMs: DAY };

    it('refuses a spent line, swept or not, and in a copy of the store too', async () => {
      const [store, early, late] = [await open(), createMemoryStore(), await open()];
      const lines = keysOf('v:');
      await outcomes(store, lines, THEN);
      await copyState(store, early);
      expect(await outcomes(store, lines, THEN, raised)).not.toContain('spent');
      await sweptAt(raised.now, store);
      await copyState(store, late);
      for (const one of [store, early, late]) {
        expect(await outcomes(one, lines, THEN, raised)).toEqual(['unprovable']);
      }
    });

    it('takes an old line although newer logins were swept', async () => {
      const store = await open();
      await outcomes(store, keysOf('l:'), THEN);
      await sweptAt(raised.now, store);
      expect(await outcomes(store, keysOf('v:'), THEN, raised)).toEqual(['spent']);
    });
  });
}
