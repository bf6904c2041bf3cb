import type { StateStore } from '../state-store.js';
import { forEach, sessionsOf } from './copy-state.js';

/**
 * Tells a store that it has missed some writes, as one restored from a backup has. Its sessions
 * end, nonces signed up to 30 s after `now` are `unprovable`, and older delegation records wait to
 * be signed again.
 *
 * @example
 * await declareLoss(await openSqliteStore({ path: 'restored/state.sqlite' }));
 */
export async function declareLoss(store: StateStore, now: number = Date.now()): Promise<void> {
  await store.transfer.raiseMarks({ lostAt: now, endedUpTo: now });
  await forEach(sessionsOf(store, now), ({ id }) => store.sessions.end(id, now));
}
