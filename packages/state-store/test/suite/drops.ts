import { describe, expect, it } from 'vitest';
import { range } from '../samples.js';

export function dropSuite(open) {
  describe('dropped lines', () => {
    const now = Date.now();
    const drop = (signer, recipient, line = 'línea', expiresAt = now + 300_000) => ({
      signer,
      recipient,
      line,
      expiresAt,
    });
    async function openBox() {
      const { drops } = await open();
      return {
        put: (one, write) => drops.put(one, { now, maxPerSigner: 2, ...write }),
        take: (recipient, signer, at = now) => drops.take({ recipient, signer }, at),
      };
    }

    it('gives a line to one of many takers, and only to its recipient', async () => {
      const { put, take } = await openBox();
      await put(drop('ada', 'bob'));
      expect([await take('ada'), await take('eve', 'ada'), await take('bob', 'eve')]).toEqual([
        null,
        null,
        null,
      ]);
      const taken = await Promise.all(
        range(8).map((at) => take('bob', at % 2 ? 'ada' : undefined)),
      );
      expect(taken.filter(Boolean)).toEqual([drop('ada', 'bob')]);
    });

    it('gives the last to arrive first, and counts a replacement as an arrival', async () => {
      const { put, take } = await openBox();
      for (const signer of ['b', 'c', 'a', 'd']) await put(drop(signer, 'bob', signer));
      await put(drop('c', 'bob', 'c again', now + 60_000));
      await put(drop('b', 'bob', 'ignored'), { onlyIfEmpty: true });
      expect((await take('bob', 'a')).line).toBe('a');
      for (const line of ['c again', 'd', 'b', undefined])
        expect((await take('bob'))?.line).toBe(line);
    });

    it('passes over what has expired', async () => {
      const { put, take } = await openBox();
      const end = now + 60_000;
      await put(drop('ada', 'bob', 'lasting'));
      for (const signer of ['b', 'c', 'd']) await put(drop(signer, 'bob', 'brief', end));
      expect((await take('bob', 'b', end - 1)).line).toBe('brief');
      expect(await take('bob', 'c', end)).toBeNull();
      expect((await take('bob', undefined, end)).line).toBe('lasting');
    });

    it("limits each signer's slots, and frees those that are taken or expire", async () => {
      const { put, take } = await openBox();
      const racing = await Promise.all(['x', 'y', 'z'].map((to) => put(drop('ada', to))));
      expect(racing).toEqual([true, true, false]);
      expect(await take('z')).toBeNull();
      expect(await put(drop('eve', 'z'))).toBe(true);
      expect(await put(drop('ada', 'y', 'brief', now + 60_000))).toBe(true);
      await take('x');
      expect([await put(drop('ada', 'z')), await put(drop('ada', 'x'))]).toEqual([true, false]);
      expect(await put(drop('ada', 'x'), { now: now + 60_000 })).toBe(true);
      expect(await put(drop('ada', 'y'), { now: now + 60_000 })).toBe(false);
    });
  });
}
