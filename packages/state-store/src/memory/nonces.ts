import type { NonceStore } from '@idclaw/hola-codec';
import {
  checkUse,
  type DatedSpent,
  isKept,
  judgeUse,
  longerKept,
  spentBy,
} from '../rules/nonce.js';
import { kindOf, noteAllSwept, noteSwept, type Swept } from '../rules/swept.js';
import type { Marks, Transfer } from '../state-store.js';
import { expiringMap } from './expiring-map.js';

export function memoryNonces(max: number, marks: Marks) {
  const swept: Swept = {};
  const onDrop = ({ dates }: DatedSpent, key: string) => noteSwept(swept, kindOf(key), dates);
  const isExpired = (held: DatedSpent, now: number) => !isKept(held, now);
  const spent = expiringMap('nonces', max, isExpired, onDrop, (now) => now);
  const store: NonceStore = {
    async spend(use) {
      checkUse(use);
      const earlier = spent.get(use.key);
      const verdict = judgeUse(use, earlier, { lostAt: marks.lostAt, swept });
      if (verdict !== 'first') return verdict;
      if (earlier) onDrop(earlier, use.key);
      spent.set(use.key, spentBy(use), use.now);
      return 'spent';
    },
    isSpent: async (key, now) => isKept(spent.get(key), now),
  };
  const transfer: Pick<Transfer, 'nonces' | 'addNonces' | 'swept' | 'addSwept'> = {
    swept: async () => structuredClone(swept),
    addSwept: async (added) => noteAllSwept(swept, added),
    *nonces() {
      for (const [key, held] of spent.entries) yield { key, ...held };
    },
    async addNonces(records, now) {
      for (const { key, ...added } of records) {
        spent.set(key, longerKept(spent.get(key), added), now);
      }
    },
  };
  return { store, transfer };
}
