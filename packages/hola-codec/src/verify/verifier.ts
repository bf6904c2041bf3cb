import type { VerifySignature } from '@idclaw/near-keys';
import type { Registry, SuspensionCheck, Trust } from '@idclaw/rodit-passport';
import type { DelegationStore } from '../delegation-store.js';
import type { NonceStore } from '../nonce-store.js';

/** Where passports and delegations are looked up. */
export interface Authority {
  registry: Registry;
  /** Adds the family check and revocations in DNS. Without it every issuer is unverified. */
  trust?: Trust;
  /** Without it a subagent must present its record, and no expiry or revocation is known. */
  delegations?: DelegationStore;
  /** Without it no suspension is known. It must be kept in the same store as the nonces. */
  suspensions?: SuspensionCheck;
  verifySignature?: VerifySignature;
  /** Gives Unix milliseconds. Default `Date.now`. */
  clock?: () => number;
}

/** All that verifying a line needs. */
export interface HolaVerifier extends Authority {
  nonces: NonceStore;
  /** `warn` passes a subagent that has no record, so any key can then claim any passport. */
  subagentPolicy?: 'require-delegation' | 'warn';
  /** The largest `maxAgeMs` allowed, and so how long nonces are kept. Default 86,400,000. */
  maxAgeCeilingMs?: number;
}
