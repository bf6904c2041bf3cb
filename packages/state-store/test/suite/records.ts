import { describe, expect, it } from 'vitest';
import { entry, ODD_TEXTS, range, SCOPE } from '../samples.js';

export function recordSuite(open) {
  describe('delegations', () => {
    it('writes only over the value that was read', async () => {
      const { delegations } = await open();
      expect(await delegations.read(SCOPE, 'A')).toEqual({ value: null, lostAt: null });
      expect(await delegations.write(SCOPE, entry('A', 'x', ''))).toBe('conflict');
      const racing = range(9).map(() => delegations.write(SCOPE, entry('A', '')));
      expect((await Promise.all(racing)).sort()).toEqual([...Array(8).fill('conflict'), 'written']);
      expect(await delegations.write(SCOPE, entry('A', 'two', ''))).toBe('written');
      expect(await delegations.write(SCOPE, entry('A', 'three', ''))).toBe('conflict');
      expect((await delegations.read(SCOPE, 'A')).value).toBe('two');
    });

    it('caps new ids in a scope, but not changes or other scopes', async () => {
      const { delegations } = await open();
      await delegations.write(SCOPE, entry('A', 'one', null, 1));
      expect(await delegations.write(SCOPE, entry('B', 'one', null, 1))).toBe('full');
      expect(await delegations.write(SCOPE, entry('A', 'two', 'one', 1))).toBe('written');
      const buyer = { ...SCOPE, ownerId: 'buyer.near' };
      expect((await delegations.read(buyer, 'A')).value).toBeNull();
      expect(await delegations.write(buyer, entry('B', 'one', null, 1))).toBe('written');
    });

    it('keeps any text, and lists in the order of UTF-8 bytes', async () => {
      const { delegations } = await open();
      const ids = [...ODD_TEXTS, 'a', '\uFF21', '😀', '😁'];
      for (const id of ids) await delegations.write(SCOPE, entry(id, id));
      const listed = [];
      for (const _ of range(5)) {
        const after = listed.at(-1)?.delegateId;
        listed.push(...(await delegations.list(SCOPE, { limit: 3, after })).entries);
      }
      ids.sort((one, other) => Buffer.compare(Buffer.from(one), Buffer.from(other)));
      expect(listed).toEqual(ids.map((id) => ({ delegateId: id, value: id })));
      for (const id of ids) expect((await delegations.read(SCOPE, id)).value).toBe(id);
    });
  });

  describe('records', () => {
    const write = (key, value, expected = null) => ({ key, value, expected, maxEntries: 2 });

    it('keeps tables apart, each within its bound', async () => {
      const { records } = await open();
      for (const key of ['b', 'a']) await records.write('one', write(key, key));
      expect(await records.write('one', write('a', 'x'))).toBe('conflict');
      expect(await records.write('one', write('c', 'x'))).toBe('full');
      expect(await records.write('two', write('a', 'x'))).toBe('written');
      expect(await records.read('one', 'a')).toEqual({ value: 'a', lostAt: null });
      const { entries } = await records.list('one', { limit: 9, after: 'a' });
      expect(entries).toEqual([{ key: 'b', value: 'b' }]);
    });

    it('deletes only the value that was read, and frees its room', async () => {
      const { records } = await open();
      for (const key of ['a', 'b']) await records.write('one', write(key, key));
      expect(await records.delete('one', 'a', 'other')).toBe(false);
      const racing = range(2).map(() => records.delete('one', 'a', 'a'));
      expect(await Promise.all(racing)).toEqual([true, false]);
      expect(await records.write('one', write('c', 'c'))).toBe('written');
      const { entries } = await records.list('one', { limit: 9 });
      expect(entries.map(({ key }) => key)).toEqual(['b', 'c']);
    });
  });

  describe('signed ids', () => {
    it('ties an id to the first terms for good', async () => {
      const { signedIds } = await open();
      const racing = await Promise.all([signedIds.tie('a', 'one'), signedIds.tie('a', 'two')]);
      expect(racing).toEqual([true, false]);
      expect(await signedIds.tie('a', 'one')).toBe(true);
      expect(await signedIds.tie('b', 'two')).toBe(true);
    });
  });
}
