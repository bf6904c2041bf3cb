import { describe, expect, it } from 'vitest';
import { HOUR, NOW, ODD_TEXTS, range, session } from '../samples.js';

const TWO_A_MINUTE = { name: 'all', limit: 2, windowMs: 60_000 };

export function sessionSuite(open) {
  async function opened(all, maxPerPassport = 1000) {
    const { sessions } = await open();
    for (const one of all) await sessions.open(one, maxPerPassport);
    const status = async ({ id }, quotas = [], now = NOW) =>
      (await sessions.use(id, quotas, now)).status;
    return { sessions, status };
  }

  describe('sessions', () => {
    it('holds until its end, and notes an access once a minute', async () => {
      const one = session(0);
      const { sessions, status } = await opened([one]);
      expect(await sessions.use(one.id, [], NOW + 5)).toEqual({ status: 'active', session: one });
      const accessed = { ...one, lastAccessedAt: NOW + 60_000 };
      expect((await sessions.use(one.id, [], NOW + 60_000)).session).toEqual(accessed);
      expect((await sessions.list({ limit: 5 }, NOW)).sessions).toEqual([accessed]);
      expect(await status(one, [], NOW + HOUR - 1)).toBe('active');
      expect(await status(one, [], NOW + HOUR)).toBe('ended');
      expect(await sessions.end(one.id, NOW + HOUR)).toBe(false);
    });

    it('ends once, and takes any text for an id', async () => {
      const one = session(0);
      const { sessions, status } = await opened([one]);
      for (const id of [...ODD_TEXTS, `${one.id}\0`, session(1).id]) {
        expect([await sessions.end(id, NOW), await status({ id })]).toEqual([false, 'ended']);
      }
      expect(await status(one)).toBe('active');
      const ends = await Promise.all([sessions.end(one.id, NOW), sessions.end(one.id, NOW)]);
      expect(ends.sort()).toEqual([false, true]);
      expect(await status(one)).toBe('ended');
    });

    it('refuses an id that does not name its passport', async () => {
      const { sessions } = await open();
      await expect(sessions.open({ ...session(0), tokenId: 'x' }, 1)).rejects.toThrow(TypeError);
    });

    it("ends a passport's oldest sessions beyond the cap, and never the new one", async () => {
      const other = session(0, { tokenId: 'abcdefghijklm' });
      const { sessions, status } = await opened([other, session(3), session(2)], 2);
      expect(await status(session(2))).toBe('active');
      await sessions.open(session(1), 2);
      const all = [other, session(1), session(2), session(3)];
      const statuses = await Promise.all(all.map((one) => status(one)));
      expect(statuses).toEqual(['active', 'active', 'ended', 'active']);
      expect(await sessions.count(NOW)).toEqual({ active: 3, total: 3 });
    });

    it("shares a quota between a passport's sessions, and opens a new window", async () => {
      const [first, second, other] = [session(0), session(1), session(2, { tokenId: 'other' })];
      const { sessions, status } = await opened([first, second, other]);
      expect(await status(first, [TWO_A_MINUTE])).toBe('active');
      expect(await status(second, [TWO_A_MINUTE], NOW + 10)).toBe('active');
      expect(await sessions.use(first.id, [TWO_A_MINUTE], NOW + 1000)).toEqual({
        status: 'over-quota',
        session: first,
        retryAfterMs: 59_000,
      });
      expect(await status(other, [TWO_A_MINUTE])).toBe('active');
      expect(await status(first, [TWO_A_MINUTE], NOW + 60_000)).toBe('active');
    });

    it("counts a request without a session against the same passport's quota", async () => {
      const one = session(0);
      const { sessions, status } = await opened([one]);
      const take = (tokenId, now = NOW) => sessions.takeQuotas(tokenId, [TWO_A_MINUTE], now);
      expect([await take(one.tokenId), await status(one, [TWO_A_MINUTE])]).toEqual([0, 'active']);
      expect(await status(one, [TWO_A_MINUTE])).toBe('over-quota');
      expect([await take(one.tokenId, NOW + 1000), await take('other')]).toEqual([59_000, 0]);
    });

    it('counts against every quota or none, and nothing for an ended session', async () => {
      const one = session(0);
      const { status } = await opened([one]);
      const both = [TWO_A_MINUTE, { name: '/api/x', limit: 1, windowMs: HOUR }];
      expect(await status(session(9), both)).toBe('ended');
      expect([await status(one, both), await status(one, both)]).toEqual(['active', 'over-quota']);
      const atOnce = await Promise.all(range(9).map(() => status(one, [TWO_A_MINUTE])));
      expect(atOnce.filter((found) => found === 'active')).toHaveLength(1);
    });

    it('lists each active session once, even if the last of a page ends meanwhile', async () => {
      const expiresAt = (n) => NOW + (n % 3 ? HOUR : 1000);
      const all = range(90).map((n) =>
        session(n, { tokenId: `t${n % 13}`, expiresAt: expiresAt(n) }),
      );
      const { sessions } = await opened(all);
      const pages = [];
      let cursor;
      do {
        const page = await sessions.list({ limit: 6, cursor }, NOW + 1000);
        pages.push(page.sessions);
        await sessions.end(page.sessions.at(-1).id, NOW);
        cursor = page.nextCursor;
      } while (cursor);
      expect(pages.map((page) => page.length)).toEqual(Array(10).fill(6));
      const listed = pages.flat().sort((one, other) => one.createdAt - other.createdAt);
      expect(listed).toEqual(all.filter((_, n) => n % 3));
    });

    it('refuses a cursor that it did not give', async () => {
      const { sessions } = await open();
      for (const cursor of [...ODD_TEXTS, session(0).id]) {
        await expect(sessions.list({ limit: 1, cursor }, NOW)).rejects.toMatchObject({
          code: 'INVALID_PARAMETER',
        });
      }
    });

    it('counts and removes expired sessions', async () => {
      const expiring = range(450).map((n) => session(n, { expiresAt: NOW + HOUR / 2 }));
      const { sessions } = await opened([...expiring, session(500)]);
      expect(await sessions.count(NOW + HOUR / 2)).toEqual({ active: 1, total: 451 });
      expect(await sessions.removeExpired(NOW + HOUR / 2)).toBe(450);
      expect(await sessions.count(NOW)).toEqual({ active: 1, total: 1 });
    });
  });
}
