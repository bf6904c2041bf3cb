import { randomTokenId } from '@idclaw/facial-tokenid';
import { listAgents } from '@idclaw/rodit-passport';
import { expect, test } from 'vitest';
import { ID, registryAt, startNode, token } from './setup.js';

test.each([
  [30, 7, [0]],
  [30, 7, [0, 1, 2, 6, 7, 29]],
  [30, 1, [0, 20, 28]],
  [5, 2, [1]],
  [5, 4, [0, 3]],
])(
  'a walk through %i tokens by %i lists each survivor of the burns %j once',
  async (size, limit, burnt) => {
    const node = await startNode();
    const ids = [ID, ...Array.from({ length: size - 1 }, () => randomTokenId())];
    for (const id of ids) node.addToken(token(id));
    const registry = registryAt([node.url], { cacheTtlMs: 0 }).anonymous;
    const listed = [];
    let cursor;
    do {
      const page = await listAgents(registry, { limit, cursor });
      listed.push(...page.passports.map(({ tokenId }) => tokenId));
      for (const index of burnt) node.removeToken(ids[index]);
      cursor = page.nextCursor;
    } while (cursor);
    const survivors = ids.filter((_, index) => index < limit || !burnt.includes(index));
    expect(listed.toSorted()).toEqual(survivors.toSorted());
  },
);
