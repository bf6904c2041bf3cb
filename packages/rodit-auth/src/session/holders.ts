import { isIdclawError } from '@idclaw/error-envelope';
import type { Passport } from '@idclaw/rodit-passport';
import { hex } from '@scure/base';
import { LRUCache } from 'lru-cache';
import type { AuthSettings } from '../auth-options.js';
import type { Session } from '../session-store.js';

const OUTAGE_GRACE_MS = 300_000;
const MAX_REMEMBERED = 20_000;

interface HolderState {
  passport: Passport | null;
  keys: readonly Uint8Array[];
  hexKeys: string[];
  seenAt: number;
}

/** Tracks who holds each passport, so that a short outage of the registry ends no session. */
export function createHolders({ registry }: AuthSettings) {
  const lastKnown = new LRUCache<string, HolderState>({ max: MAX_REMEMBERED });

  function note(id: string, passport: Passport | null, keys: readonly Uint8Array[], now: number) {
    const known = lastKnown.get(id);
    if (known?.passport === passport && known.keys === keys) {
      known.seenAt = now;
      return known;
    }
    const state = { passport, keys, hexKeys: keys.map((key) => hex.encode(key)), seenAt: now };
    lastKnown.set(id, state);
    return state;
  }

  return {
    note,

    /** The session's passport, or `null` once its key has gone or another has owned it. */
    async passportFor({ tokenId, ownerId, publicKey, createdAt }: Session, now: number) {
      let state: HolderState | undefined;
      let isCurrent = true;
      try {
        const passport = await registry.passport(tokenId);
        // Once the owner is known to have changed, no later outage may bring back the old state.
        if (passport?.ownerId !== ownerId) {
          if (lastKnown.peek(tokenId)?.passport?.ownerId === ownerId)
            note(tokenId, passport, [], 0);
          return null;
        }
        state = note(tokenId, passport, await registry.ownerKeys(ownerId), now);
      } catch (error) {
        state = lastKnown.get(tokenId);
        isCurrent = false;
        const stillHeld =
          state?.passport?.ownerId === ownerId &&
          state.hexKeys.includes(publicKey) &&
          // A reading by a clock that was ahead must not stretch the grace.
          Math.abs(now - state.seenAt) <= OUTAGE_GRACE_MS;
        if (!stillHeld || !isIdclawError(error, 'SERVICE_UNAVAILABLE')) throw error;
      }
      const passport = state?.hexKeys.includes(publicKey) && state.passport;
      if (!passport) return null;
      const tenure = await registry.tenureOf?.(passport);
      return createdAt >= (tenure?.since ?? 0) ? { passport, isCurrent } : null;
    },
  };
}

export type Holders = ReturnType<typeof createHolders>;
