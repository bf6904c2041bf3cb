import { listAgents, readPassport } from '@idclaw/rodit-passport';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTestRegistry } from '../../../test-support/passports.js';

const idAt = (index) =>
  String(index)
    .padStart(12, '0')
    .replace(/\d/g, (digit) => 'abcdefghij'[digit]);

function chainOf(size, isRoot = (index) => index < 2) {
  const reads = [];
  async function passportsFrom(from, limit) {
    reads.push(limit);
    return Array.from({ length: Math.max(0, Math.min(limit, size - from)) }, (_, offset) => {
      const index = from + offset;
      const token_id = isRoot(index) ? `bc=near.org;sc=a.near;id=${index}` : idAt(index);
      return readPassport({ token_id, owner_id: 'a.near' });
    });
  }
  return { reads, passportsFrom };
}

test('pages hold every agent once, in order, and only the last is short', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.boolean(), { maxLength: 80, size: 'max' }),
      fc.integer({ min: 1, max: 12 }),
      async (roots, limit) => {
        const chain = chainOf(roots.length, (index) => roots[index]);
        const agents = roots.flatMap((isRoot, index) => (isRoot ? [] : idAt(index)));
        let cursor;
        do {
          const page = await listAgents(chain, { limit, cursor });
          expect(page.passports.map(({ tokenId }) => tokenId)).toEqual(agents.splice(0, limit));
          expect(page.nextCursor === null).toBe(agents.length === 0);
          cursor = page.nextCursor;
        } while (cursor);
      },
    ),
  ));

test.each([undefined, '', '900000000'])(
  'the page at %j of a billion is one read',
  async (cursor) => {
    const chain = chainOf(1e9);
    expect((await listAgents(chain, { limit: 20, cursor })).passports).toHaveLength(20);
    expect(chain.reads).toEqual([30]);
  },
);

test('a limit over 100 is cut', async () => {
  expect((await listAgents(chainOf(500), { limit: 1e6 })).passports).toHaveLength(100);
});

test('endless root tokens cost ten reads, and the cursor moves on', async () => {
  const chain = chainOf(1e9, () => true);
  expect(await listAgents(chain, { limit: 20 })).toEqual({ passports: [], nextCursor: '300' });
  expect(chain.reads).toHaveLength(10);
});

test('a cursor past the end gives an empty last page', async () => {
  const page = await listAgents(chainOf(5), { limit: 20, cursor: '99' });
  expect(page).toEqual({ passports: [], nextCursor: null });
});

test.each([
  ...['abc', '-1', '1.5', '1e3', ' 1', '1\n', '9'.repeat(16)].map((cursor) => ({
    limit: 1,
    cursor,
  })),
  ...[0, -1, 1.5, Number.NaN].map((limit) => ({ limit })),
])('%j is refused before any read', async (page) => {
  const chain = chainOf(5);
  await expect(listAgents(chain, page)).rejects.toMatchObject({ code: 'INVALID_PARAMETER' });
  expect(chain.reads).toEqual([]);
});

test('an outage is not an empty list', async () => {
  const registry = Object.assign(createTestRegistry(), { down: true });
  await expect(listAgents(registry, { limit: 1 })).rejects.toMatchObject({
    code: 'SERVICE_UNAVAILABLE',
  });
});

test.each([[[0]], [[0, 1]], [[2]], [[3]], [[1, 3]], [[0, 2]]])(
  'on the local registry, burning %j after the first page hides no other agent',
  async (burnt) => {
    let tokens = await chainOf(8, () => false).passportsFrom(0, 8);
    const registry = {
      contractId: 'registry.idclaw',
      passportsFrom: async (from, limit) => tokens.slice(from, from + limit),
    };
    const { nextCursor: cursor } = await listAgents(registry, { limit: 3 });
    const rest = tokens.filter((_, index) => index >= 3 && !burnt.includes(index));
    tokens = tokens.filter((_, index) => !burnt.includes(index));
    const { passports } = await listAgents(registry, { limit: 9, cursor });
    expect(passports).toEqual(rest);
  },
);
