import type { Tenure } from './owner-history.js';
import { isTokenId, type Passport } from './passport.js';

/** The local registry's. It ends in neither `.near` nor `.testnet`, which turn DNS checks on. */
export const LOCAL_CONTRACT_ID = 'registry.idclaw';

/** What a contract says of itself. Amounts are yoctoNEAR in decimal digits. */
export interface ContractConfig {
  /** `Active`, `Paused` or `Upgrading`. Only the first allows a change. */
  status?: string;
  isMintingDisabled?: boolean;
  /** The part of a mint's deposit that goes to the new owner. */
  gift?: string;
  storageCostPerByte?: string;
  transferDeposit?: string;
}

/**
 * Where passports are looked up. A read finds its answer, finds that there is none (`null` or an
 * empty list), or throws `SERVICE_UNAVAILABLE`: an outage never looks like an absence.
 */
export interface Registry {
  readonly contractId: string;
  passport(tokenId: string): Promise<Passport | null>;
  /** An account's tokens, as far as is known in the order that it got them, root tokens included. */
  passportsOf(accountId: string): Promise<readonly Passport[]>;
  /** Up to `limit` tokens, root tokens included, in mint order until a burn; fewer only at the end. */
  passportsFrom(index: number, limit: number): Promise<readonly Passport[]>;
  /** The account's full-access Ed25519 keys, starting with the one that its id encodes. */
  ownerKeys(accountId: string): Promise<readonly Uint8Array[]>;
  /** The number of tokens, root tokens included. */
  totalSupply?(): Promise<number>;
  /** This and the next two give `null` if the contract has no such view. */
  contractConfig?(): Promise<ContractConfig | null>;
  /** The keys, in hex, whose fee signatures the contract accepts. */
  authorizedSigners?(): Promise<readonly string[] | null>;
  /** How many more passports an owner can get for now. */
  remainingMints?(accountId: string): Promise<number | null>;
  /**
   * Starts reading a passport that is about to be asked for, and the keys of its likely owner, so
   * that several reads share one round trip. It never throws, and says whether a read is under way.
   */
  prefetch?(tokenId: string, likelyOwnerId?: string): boolean;
  /** Reads a passport past the cache, and keeps the answer. */
  reread?(tokenId: string): Promise<Passport | null>;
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
