import { IdclawError } from '@idclaw/error-envelope';
import { expiryNotice, type Passport } from '@idclaw/rodit-passport';

export function requireUnexpired(passport: Passport, contractId: string): void {
  const notice = expiryNotice(passport, { contractId });
  if (!notice?.hasExpired) return;
  throw new IdclawError('PASSPORT_EXPIRED', `${notice.message} ${notice.fix}`, {
    details: { tokenId: passport.tokenId, notAfter: passport.metadata.not_after },
  });
}
