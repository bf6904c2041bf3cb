import type { DelegationScope, DelegationStore } from '@idclaw/hola-codec';
import { unavailable } from '../faults.js';
import type { ScopedTable } from '../records.js';
import type { DelegationRow, Marks } from '../state-store.js';

const keyOf = ({ tokenId, ownerId }: DelegationScope) => JSON.stringify([tokenId, ownerId]);

/** Code points sort as UTF-8 bytes do. `<` compares UTF-16 units, which do not. */
function byUtf8(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return (one.codePointAt(at) ?? -1) - (other.codePointAt(at) ?? -1);
}

export function memoryDelegations(max: number, marks: Marks): ScopedTable {
  const scopes = new Map<string, Map<string, DelegationRow>>();
  let size = 0;
  // They have a room of their own. Once it is full, each passport adds only its folded date.
  let revocations = 0;
  const store: DelegationStore = {
    read: async (scope, delegateId) => ({
      value: scopes.get(keyOf(scope))?.get(delegateId)?.value ?? null,
      lostAt: marks.lostAt || null,
    }),
    async write({ tokenId, ownerId }, { delegateId, value, expected, maxEntries, isRevocation }) {
      const key = keyOf({ tokenId, ownerId });
      const rows = scopes.get(key) ?? new Map<string, DelegationRow>();
      if ((rows.get(delegateId)?.value ?? null) !== expected) return 'conflict';
      if (expected === null) {
        if (rows.size >= maxEntries) return 'full';
        if (isRevocation) {
          if (revocations >= max && maxEntries < Number.MAX_SAFE_INTEGER) return 'full';
          revocations++;
        } else {
          if (size >= max) throw unavailable(`it is full, with ${max} entries in memory.`);
          size++;
        }
      }
      scopes.set(key, rows.set(delegateId, { tokenId, ownerId, delegateId, value }));
      return 'written';
    },
    async list(scope, { limit, after }) {
      const entries = [...(scopes.get(keyOf(scope))?.values() ?? [])]
        .filter(({ delegateId }) => after === undefined || byUtf8(delegateId, after) > 0)
        .sort((one, other) => byUtf8(one.delegateId, other.delegateId))
        .slice(0, limit)
        .map(({ delegateId, value }) => ({ delegateId, value }));
      return { entries, lostAt: marks.lostAt || null };
    },
  };
  function* all() {
    for (const rows of scopes.values()) yield* rows.values();
  }
  async function remove(scope: DelegationScope, id: string, expected: string) {
    const rows = scopes.get(keyOf(scope));
    if (rows?.get(id)?.value !== expected) return false;
    size--;
    return rows.delete(id);
  }
  return { store, remove, all };
}
