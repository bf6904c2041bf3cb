import type { Drop, DropStore } from '@idclaw/hola-codec';
import type { Database } from './database.js';
import type { Sweep } from './sweeps.js';

const ROWS_PER_STEP = 500;

const DROP = `json_object(
  'recipient', recipient, 'signer', signer, 'line', line, 'expiresAt', expires_at)`;
const FILLED = `
  SELECT count(*), count(*) FILTER (WHERE recipient = ?2) FROM drops
  WHERE signer = ?1 AND expires_at > ?3`;
/** A replaced row gets a new `seq`, above all others. */
const PUT = 'REPLACE INTO drops (recipient, signer, line, expires_at) VALUES (?, ?, ?, ?)';
const WAITING = `SELECT ${DROP} AS item FROM drops WHERE recipient = ? AND expires_at > ?`;
const NEWEST = `${WAITING} ORDER BY seq DESC LIMIT 1`;
const FROM_SIGNER = `${WAITING} AND signer = ?`;
const REMOVE = 'DELETE FROM drops WHERE recipient = ? AND signer = ?';
const SWEEP = `
  DELETE FROM drops WHERE seq IN (SELECT seq FROM drops WHERE expires_at <= ? LIMIT ${ROWS_PER_STEP})`;
const PAGE = `
  SELECT json_array(seq, ${DROP}) AS item FROM drops
  WHERE seq > ? AND expires_at > ? ORDER BY seq LIMIT ${ROWS_PER_STEP}`;

export function sqliteDrops(database: Database, noteTime: (now: number) => void) {
  const store: DropStore = {
    put: async ({ recipient, signer, line, expiresAt }, { now, maxPerSigner, onlyIfEmpty }) =>
      database.write(() => {
        noteTime(now);
        const [filled = 0, isFilled] = database.row<number[]>(FILLED, signer, recipient, now) ?? [];
        if (!isFilled && filled >= maxPerSigner) return false;
        if (!(isFilled && onlyIfEmpty)) database.run(PUT, recipient, signer, line, expiresAt);
        return true;
      }),
    take: async ({ recipient, signer }, now) =>
      database.write(() => {
        noteTime(now);
        const [drop = null] = signer
          ? database.json<Drop>(FROM_SIGNER, recipient, now, signer)
          : database.json<Drop>(NEWEST, recipient, now);
        if (drop) database.run(REMOVE, recipient, drop.signer);
        return drop;
      }),
  };

  const sweep: Sweep = (now) => database.write(() => database.run(SWEEP, now)) === ROWS_PER_STEP;

  function* all(now: number) {
    for (let after: number | undefined = 0; after !== undefined; ) {
      const page: [number, Drop][] = database.json(PAGE, after, now);
      yield* page.map(([, drop]) => drop);
      after = page.at(-1)?.[0];
    }
  }
  return { store, sweep, all };
}
