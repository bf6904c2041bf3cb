import type { Passport } from './passport.js';
import { LOCAL_CONTRACT_ID } from './registry.js';

const DAY_MS = 86_400_000;
const NOTICE_DAYS = 30;

export interface ExpiryNotice {
  hasExpired: boolean;
  /** Sentences for people: what is the matter, and what to do. */
  message: string;
  fix: string;
}

/**
 * Describes the end of a passport that has expired, or will within 30 days.
 *
 * @example
 * expiryNotice(passport, { contractId: registry.contractId })?.message;
 */
export function expiryNotice(
  { tokenId, notAfter }: Pick<Passport, 'tokenId' | 'notAfter'>,
  { contractId, now = Date.now() }: { contractId: string; now?: number },
): ExpiryNotice | undefined {
  if (notAfter === null || !(notAfter - now <= NOTICE_DAYS * DAY_MS)) return undefined;
  const hasExpired = notAfter < now;
  const moment = new Date(notAfter).toISOString().replace(/\.\d+/, '');
  const days = Math.ceil((notAfter - now) / DAY_MS);
  const within = days > 1 ? `${days} days` : 'a day';
  return {
    hasExpired,
    message: hasExpired
      ? `The passport ${tokenId} expired at ${moment}.`
      : `The passport ${tokenId} expires within ${within}, at ${moment}.`,
    fix:
      contractId === LOCAL_CONTRACT_ID
        ? `The operator can extend it with "idclaw renew ${tokenId} --expires 1y".`
        : '"idclaw renew" works only on the local registry, so enrol a new key with --as <name>.',
  };
}
