import type { NonceStore, NonceUse, SpendOutcome } from '@idclaw/hola-codec';
import { checkUse, isKept, judgeUse, spentBy } from '../rules/nonce.js';
import { noteAllSwept } from '../rules/swept.js';
import type { Transfer } from '../state-store.js';
import { batches } from './batches.js';
import type { Database } from './database.js';
import {
  type DigestedRecord,
  digestOf,
  type Logged,
  nonceLedger,
  recordOf,
} from './nonce-ledger.js';
import type { SqliteSwept } from './swept.js';

const LOG_PAGE = `
  SELECT json_array(seq, json(records)) AS item FROM nonce_log
  WHERE seq > ? ORDER BY seq LIMIT 32`;

export function sqliteNonces(
  database: Database,
  swept: SqliteSwept,
  noteTime: (now: number) => void,
) {
  const ledger = nonceLedger(database, swept);
  const spending = batches((uses: NonceUse[]) => {
    const digests = uses.map(({ key }) => digestOf(key));
    const outcomes: SpendOutcome[] = [];
    ledger.append(digests, ({ known, ...forgotten }) => {
      const added: DigestedRecord[] = [];
      for (const [index, use] of uses.entries()) {
        const digest = digests[index] as string;
        const verdict = judgeUse(use, known.get(digest), forgotten);
        outcomes.push(verdict === 'first' ? 'spent' : verdict);
        if (verdict !== 'first') continue;
        const { keepUntil, reuseUntil, dates } = spentBy(use);
        const record = { key: use.key, digest, keepUntil, reuseUntil, dates };
        known.set(digest, record);
        added.push(record);
      }
      return added;
    });
    return outcomes;
  });

  const store: NonceStore = {
    async spend(use) {
      checkUse(use);
      noteTime(use.now);
      return await spending.add(use);
    },
    async isSpent(key, now) {
      const digest = digestOf(key);
      return isKept(ledger.read([digest]).known.get(digest), now);
    },
  };

  const transfer: Pick<Transfer, 'nonces' | 'addNonces' | 'swept' | 'addSwept'> = {
    swept: async () => swept.read(),
    addSwept: async (added) =>
      database.write(() => swept.change((held) => noteAllSwept(held, added))),
    *nonces() {
      for (let after = 0; ; ) {
        const page = database.json<[number, Logged[]]>(LOG_PAGE, after);
        if (page.length === 0) return;
        for (const [seq, records] of page) {
          after = seq;
          for (const logged of records) yield recordOf(logged, swept);
        }
      }
    },
    async addNonces(records) {
      const digested = records.map((record) => ({ ...record, digest: digestOf(record.key) }));
      ledger.append(
        digested.map(({ digest }) => digest),
        ({ known }) => digested.filter((one) => !isKept(known.get(one.digest), one.keepUntil)),
      );
    },
  };

  return { store, transfer, commit: spending.flush, indexAll: ledger.indexAll };
}
