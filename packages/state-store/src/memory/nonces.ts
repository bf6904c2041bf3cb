import type { NonceStore } from '@idclaw/hola-codec';
import { checkUse, isKept, judgeUse, longerKept, type Spent, spentBy } from '../rules/nonce.js';
import type { Marks, Transfer } from '../state-store.js';
import { expiringMap } from './expiring-map.js';

export function memoryNonces(max: number, marks: Marks) {
  const spent = expiringMap<Spent>('nonces', max, (held, now) => !isKept(held, now));
  const store: NonceStore = {
    async spend(use) {
      checkUse(use);
      const verdict = judgeUse(use, spent.get(use.key), marks.lostAt);
      if (verdict !== 'first') return verdict;
      spent.set(use.key, spentBy(use), use.now);
      return 'spent';
    },
    isSpent: async (key, now) => isKept(spent.get(key), now),
  };
  const transfer: Pick<Transfer, 'nonces' | 'addNonces'> = {
    *nonces(now) {
      for (const [key, held] of spent.entries) if (isKept(held, now)) yield { key, ...held };
    },
    async addNonces(records, now) {
      for (const { key, ...added } of records) {
        spent.set(key, longerKept(spent.get(key), added), now);
      }
    },
  };
  return { store, transfer };
}
