import { IdclawError } from '@idclaw/error-envelope';
import { createFamilyCheck, type Kinship, rootsOf } from './family.js';
import type { Passport } from './passport.js';
import { passportHeldBy, type Registry } from './registry.js';

/** Answers whether a DNS name has a TXT record, or throws `SERVICE_UNAVAILABLE`. */
export type TxtLookup = (name: string) => Promise<boolean>;

/** Judges other passports from the standpoint of one's own. */
export interface Trust {
  ownPassport(): Promise<Passport | null>;
  /** Everyone is a stranger to a holder without a passport. */
  kinship(passport: Passport): Promise<Kinship>;
  /** Starts the reads that `kinship` is about to need, if the registry has `prefetch`. */
  prefetch?(): void;
  isRevoked(tokenId: string): Promise<boolean>;
  isContractTrusted(): Promise<boolean>;
}

export interface TrustOptions {
  registry: Registry;
  /** Whose standpoint it is. Credentials fit here. */
  holder: { accountId: string; tokenId?: string };
  /** Turns the DNS checks on. Without it nothing is revoked and the contract is trusted. */
  hasTxtRecord?: TxtLookup;
}

function domainOf(own: Passport | null): string {
  const url = own?.metadata.subjectuniqueidentifier_url ?? '';
  const host = URL.canParse(url) ? new URL(url).hostname : '';
  if (host) return host.replace(/^www\./, '');
  throw new IdclawError('SERVICE_UNAVAILABLE', 'The DNS checks need an own passport with a URL.');
}

/**
 * Sets up the family check and the DNS checks.
 *
 * @example
 * const trust = createTrust({ registry, holder: credentials });
 * await trust.kinship(passport); // 'partner'
 */
export function createTrust({ registry, holder, hasTxtRecord }: TrustOptions): Trust {
  const ownPassport = () => passportHeldBy(registry, holder);
  const checkFamily = createFamilyCheck(registry);
  let lastSeen: { own: Passport; roots: ReturnType<typeof rootsOf> } | undefined;
  return {
    ownPassport,
    prefetch() {
      if (!registry.prefetch) return;
      if (holder.tokenId === undefined) ownPassport().catch(() => {});
      else registry.prefetch(holder.tokenId);
      for (const { tokenId } of lastSeen?.roots ?? []) registry.prefetch(tokenId);
    },
    async kinship(passport) {
      const own = await ownPassport();
      if (own && own !== lastSeen?.own) lastSeen = { own, roots: rootsOf(own) };
      return own ? checkFamily(passport, own) : 'stranger';
    },
    async isRevoked(tokenId) {
      if (!hasTxtRecord) return false;
      return hasTxtRecord(`${tokenId}.revoked.${domainOf(await ownPassport())}`);
    },
    async isContractTrusted() {
      if (!hasTxtRecord) return true;
      const contract = registry.contractId.replace(/\.near$/, '');
      return hasTxtRecord(`${contract}.smartcontract.${domainOf(await ownPassport())}`);
    },
  };
}
