import type { NonceStore, NonceUse, SpendOutcome } from '@idclaw/hola-codec';
import { checkUse, isKept, judgeUse, spentBy } from '../rules/nonce.js';
import { noteAllSwept } from '../rules/swept.js';
import type { Transfer } from '../state-store.js';
import type { Database } from './database.js';
import {
  type DigestedRecord,
  digestOf,
  type Logged,
  nonceLedger,
  recordOf,
} from './nonce-ledger.js';
import type { SqliteSwept } from './swept.js';

interface Waiting {
  use: NonceUse;
  digest: string;
  outcome: SpendOutcome;
  resolve(outcome: SpendOutcome): void;
  reject(error: unknown): void;
}

const MAX_BATCH = 1024;
const LOG_PAGE = `
  SELECT json_array(seq, json(records)) AS item FROM nonce_log
  WHERE seq > ? ORDER BY seq LIMIT 32`;

export function sqliteNonces(
  database: Database,
  swept: SqliteSwept,
  noteTime: (now: number) => void,
) {
  const ledger = nonceLedger(database, swept);
  let waiting: Waiting[] = [];

  function commit() {
    const batch = waiting;
    if (batch.length === 0) return;
    waiting = [];
    try {
      const digests = batch.map(({ digest }) => digest);
      ledger.append(digests, ({ known, ...forgotten }) => {
        const added: DigestedRecord[] = [];
        for (const one of batch) {
          const { use, digest } = one;
          const verdict = judgeUse(use, known.get(digest), forgotten);
          one.outcome = verdict === 'first' ? 'spent' : verdict;
          if (verdict !== 'first') continue;
          const { keepUntil, reuseUntil, dates } = spentBy(use);
          const record = { key: use.key, digest, keepUntil, reuseUntil, dates };
          known.set(digest, record);
          added.push(record);
        }
        return added;
      });
      for (const { resolve, outcome } of batch) resolve(outcome);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  const store: NonceStore = {
    spend: (use) =>
      new Promise((resolve, reject) => {
        checkUse(use);
        noteTime(use.now);
        waiting.push({ use, digest: digestOf(use.key), outcome: 'replayed', resolve, reject });
        if (waiting.length === 1) setImmediate(commit);
        else if (waiting.length >= MAX_BATCH) commit();
      }),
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

  return { store, transfer, commit, indexAll: ledger.indexAll };
}
