import type { Tenure } from './owner-history.js';
import { isTokenId, type Passport } from './passport.js';

/**
 * Where passports are looked up. A read finds its answer, finds that there is none (`null` or an
 * empty list), or throws `SERVICE_UNAVAILABLE`: an outage never looks like an absence.
 */
export interface Registry {
  readonly contractId: string;
  passport(tokenId: string): Promise<Passport | null>;
  /** An account's tokens in mint order, root tokens included. */
  passportsOf(accountId: string): Promise<readonly Passport[]>;
  /** Up to `limit` tokens in mint order, root tokens included; fewer only at the end. */
  passportsFrom(index: number, limit: number): Promise<readonly Passport[]>;
  /** The account's full-access Ed25519 keys, the one that its id spells first. */
  ownerKeys(accountId: string): Promise<readonly Uint8Array[]>;
  /** Without it, a passport that comes back revives its former sessions and delegations. */
  tenureOf?(passport: Passport): Promise<Tenure>;
}

/**
 * Finds the passport that credentials stand for: the one that they name, if their account still
 * owns it, or else the account's first.
 *
 * @example
 * const own = await passportHeldBy(registry, credentials);
 */
export async function passportHeldBy(
  registry: Registry,
  { accountId, tokenId }: { accountId: string; tokenId?: string },
): Promise<Passport | null> {
  if (tokenId === undefined) {
    return (await registry.passportsOf(accountId)).find((held) => isTokenId(held.tokenId)) ?? null;
  }
  const named = await registry.passport(tokenId);
  return named?.ownerId === accountId ? named : null;
}
