import type { SignedIdStore } from '@idclaw/rodit-mint';
import type { SignedIdRow } from '../state-store.js';
import type { Database } from './database.js';

/** A row counts as changed if it is new, or has this fingerprint already. */
const TIE = `
  INSERT INTO signed_ids VALUES (?1, ?2)
  ON CONFLICT DO UPDATE SET fingerprint = ?2 WHERE fingerprint = ?2`;
const PAGE = `
  SELECT json_object('tokenId', token_id, 'fingerprint', fingerprint) AS item FROM signed_ids
  WHERE token_id > ? ORDER BY token_id LIMIT 500`;

export function sqliteSignedIds(database: Database) {
  const store: SignedIdStore = {
    tie: async (tokenId, fingerprint) =>
      database.write(() => database.run(TIE, tokenId, fingerprint) > 0),
  };
  function* all() {
    for (let after: string | undefined = ''; after !== undefined; ) {
      const page: SignedIdRow[] = database.json(PAGE, after);
      yield* page;
      after = page.at(-1)?.tokenId;
    }
  }
  return { store, all };
}
