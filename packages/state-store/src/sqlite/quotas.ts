import { recentMap } from '../memory/recent-map.js';
import { keepFuller, type QuotaRecord, type Window, type Windows } from '../rules/window.js';
import type { Transfer } from '../state-store.js';
import type { Database } from './database.js';
import { writeBehind } from './write-behind.js';

const MAX_CACHED = 200_000;
const PAGE = `
  SELECT json_object('key', key, 'used', used, 'endsAt', ends_at) AS item FROM quotas
  WHERE key > ? AND ends_at > ? ORDER BY key LIMIT 500`;

export function sqliteQuotas(database: Database) {
  const cached = recentMap<Window>(MAX_CACHED);
  const behind = writeBehind<Window>(database, (key, { used, endsAt }) =>
    database.run('INSERT OR REPLACE INTO quotas VALUES (?, ?, ?)', key, used, endsAt),
  );

  function load(key: string): Window {
    const query = 'SELECT used, ends_at FROM quotas WHERE key = ?';
    const [used, endsAt] = database.row<[number, number]>(query, key) ?? [0, 0];
    cached.set(key, { used, endsAt });
    return { used, endsAt };
  }

  const windows: Windows = {
    get: (key) => cached.get(key) ?? behind.get(key) ?? load(key),
    set(key, window) {
      behind.set(key, window);
      cached.set(key, window);
    },
  };

  const transfer: Pick<Transfer, 'quotas' | 'addQuotas'> = {
    *quotas(now) {
      behind.flush();
      for (let after: string | undefined = ''; after !== undefined; ) {
        const page: QuotaRecord[] = database.json(PAGE, after, now);
        yield* page;
        after = page.at(-1)?.key;
      }
    },
    async addQuotas(records, now) {
      keepFuller(windows, records, now);
      behind.flush();
    },
  };
  return { windows, behind, transfer };
}
