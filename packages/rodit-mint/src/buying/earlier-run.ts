import { isIdclawError } from '@idclaw/error-envelope';
import { type Passport, parsePassportDate } from '@idclaw/rodit-passport';
import { refusal } from '../funds.js';
import { type Entry, readEntry, unusable } from './journal.js';
import type { Purchase } from './purchase.js';
import { fingerprintOf } from './wish.js';

/** Gives the entry without its payment once that is known to be over. */
async function settlePayment(purchase: Purchase, entry: Entry): Promise<Entry> {
  const { chain, owner, payer = owner } = purchase;
  const { payment, ...settled } = entry;
  if (payment?.payerId !== payer.accountId) return entry;
  try {
    await chain.walletOf(payer).resume(payment.pending);
    return entry;
  } catch (error) {
    if (isIdclawError(error, 'TRANSACTION_REFUSED')) return settled;
    // An old transaction can stay unknown. The token tells, and its id cannot be paid for twice.
    if (isIdclawError(error, 'TRANSACTION_OUTCOME_UNKNOWN')) return entry;
    throw error;
  }
}

/** Finds what an earlier run left: a passport, an order to go on with, or nothing. */
export async function earlierRun(purchase: Purchase): Promise<{ minted?: Passport; open?: Entry }> {
  const { chain, owner, journal, wish } = purchase;
  const saved = await readEntry(journal);
  if (!saved) return {};
  if (saved.contractId !== chain.registry.contractId || saved.ownerId !== owner.accountId) {
    throw unusable(`is for the account ${saved.ownerId} on ${saved.contractId}`);
  }
  const entry = await settlePayment(purchase, saved);
  const passport = await chain.registry.passport(entry.tokenId);
  if (passport?.ownerId === owner.accountId) return { minted: passport };

  const hasLapsed = (parsePassportDate(entry.notAfter) ?? Number.POSITIVE_INFINITY) <= Date.now();
  if (!passport && !hasLapsed) {
    if (entry.wish === fingerprintOf(wish)) return { open: entry };
    if (entry.payment) {
      const message = `An earlier run may yet pay for ${entry.tokenId}. Run it again as it was.`;
      throw refusal('UnfinishedEnrolment', message);
    }
  }
  await journal.clear();
  return {};
}
