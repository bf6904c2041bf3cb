import { describe, expect, it } from 'vitest';
import { HOUR, NOW, nonce, ODD_TEXTS, range, spendAll } from '../samples.js';

export function nonceSuite(open) {
  describe('nonces', () => {
    it('spends a key once, whatever time it is signed with', async () => {
      const { nonces } = await open();
      expect(await nonces.isSpent('a', NOW)).toBe(false);
      expect(await nonces.spend(nonce('a'))).toBe('spent');
      expect(await nonces.spend(nonce('a'))).toBe('replayed');
      const later = { signedAt: NOW + HOUR / 2, now: NOW + HOUR / 2, keepUntil: NOW + 9 * HOUR };
      expect(await nonces.spend(nonce('a', later))).toBe('replayed');
      expect(await nonces.isSpent('a', NOW)).toBe(true);
    });

    it('passes exactly one of 40 copies sent at once', async () => {
      const outcomes = await spendAll(await open(), Array(40).fill('a'));
      expect(outcomes.sort()).toEqual([...Array(39).fill('replayed'), 'spent']);
    });

    it('keeps a key through its last millisecond, and then takes it afresh', async () => {
      const { nonces } = await open();
      await nonces.spend(nonce('a'));
      expect(await nonces.spend(nonce('a', { now: NOW + HOUR }))).toBe('replayed');
      expect(await nonces.isSpent('a', NOW + HOUR + 1)).toBe(false);
      const again = nonce('a', {
        signedAt: NOW + HOUR + 1,
        now: NOW + HOUR + 1,
        keepUntil: NOW + 2 * HOUR,
      });
      expect([await nonces.spend(again), await nonces.spend(again)]).toEqual(['spent', 'replayed']);
    });

    it('counts a grace from the first use, and gives none to a key spent without', async () => {
      const { nonces } = await open();
      const after = (ms, key = 'a') => nonces.spend(nonce(key, { now: NOW + ms, graceMs: 5000 }));
      expect([await after(0), await after(3000), await after(5000)]).toEqual(
        Array(3).fill('spent'),
      );
      expect(await after(5001)).toBe('replayed');
      expect(await nonces.spend(nonce('a'))).toBe('replayed');
      await nonces.spend(nonce('b'));
      expect(await after(0, 'b')).toBe('replayed');
    });

    it('tells any two keys apart', async () => {
      const store = await open();
      const keys = [...ODD_TEXTS, 'A', 'a', 'x'.repeat(512), ...range(2500).map((n) => `k${n}`)];
      expect(new Set(await spendAll(store, keys))).toEqual(new Set(['spent']));
      expect(new Set(await spendAll(store, keys))).toEqual(new Set(['replayed']));
    });

    it('refuses a key that is too long and a time that is no number', async () => {
      const { nonces } = await open();
      await expect(nonces.spend(nonce('x'.repeat(513)))).rejects.toThrow(TypeError);
      await expect(nonces.spend(nonce('a', { keepUntil: Number.NaN }))).rejects.toThrow(TypeError);
    });
  });
}
