import { describe, expect, it } from 'vitest';
import { NOW, range } from '../samples.js';

export function addressLimitSuite(open) {
  describe('limits per address', () => {
    it('gives a bucket its burst, refills it, and never past the brim', async () => {
      const { addressLimits } = await open();
      const take = (ms, key = '::1') =>
        addressLimits.takeFromBucket(key, { burst: 3, perMinute: 7 }, NOW + ms);
      const takeFour = (ms) => Promise.all(range(4).map(() => take(ms)));
      expect(await takeFour(0)).toEqual([0, 0, 0, 8572]);
      expect(await take(0, 'other')).toBe(0);
      expect([await take(8571), await take(8572), await take(8572)]).toEqual([1, 0, 8571]);
      expect(await takeFour(600_000)).toEqual([0, 0, 0, 8572]);
    });

    it('refills nothing when the clock goes back and forth', async () => {
      const { addressLimits } = await open();
      const take = (ms) => addressLimits.takeFromBucket('a', { burst: 2, perMinute: 1 }, NOW + ms);
      expect([await take(0), await take(-60_000), await take(0)]).toEqual([0, 0, 60_000]);
    });

    it('counts a window from its first request, apart from the bucket', async () => {
      const { addressLimits } = await open();
      await addressLimits.takeFromBucket('a', { burst: 1, perMinute: 1 }, NOW);
      const take = (ms) =>
        addressLimits.takeFromWindow('a', { limit: 2, windowMs: 60_000 }, NOW + ms);
      const waits = await Promise.all([0, 100, 200, 59_999, 60_000].map(take));
      expect(waits).toEqual([0, 0, 59_800, 1, 0]);
    });
  });
}
