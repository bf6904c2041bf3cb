import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { type Passport, passportHeldBy } from '@idclaw/rodit-passport';
import { requireOwnerKey } from '../holding/owner-key.js';
import { buy } from './buy.js';
import { earlierRun } from './earlier-run.js';
import { requireUnexpired } from './expiry.js';
import { type Entry, readEntry } from './journal.js';
import type { Purchase } from './purchase.js';
import { checkWish, holderFieldsOf, type Wish } from './wish.js';

const MOST_DRAWN_IDS = 3;

export interface Enrolment {
  passport: Passport;
  /** False if the purchase was finished before this call. */
  isNew: boolean;
}

function isAsWished({ tokenId, metadata }: Passport, wish: Wish, contractId: string): boolean {
  const { userselected_dn, webhook_url } = holderFieldsOf(wish, contractId);
  return (
    metadata.userselected_dn === userselected_dn &&
    metadata.webhook_url === webhook_url &&
    tokenId === (wish.tokenId ?? tokenId)
  );
}

/** Only the seller knows which unminted ids it has signed for others. */
async function buyAnyId(purchase: Purchase, open?: Entry): Promise<string> {
  for (let draws = 1; ; draws++) {
    try {
      return await buy(purchase, draws === 1 ? open : undefined);
    } catch (error) {
      const mayRedraw = purchase.wish.tokenId === undefined && draws < MOST_DRAWN_IDS;
      if (!mayRedraw || !isIdclawError(error, 'SIGNCLIENT_TOKEN_ID_INVALID')) throw error;
      if (await readEntry(purchase.journal)) throw error;
    }
  }
}

/**
 * Buys a passport. Called again after any failure, it finishes the same purchase, and never pays
 * twice. An owner that holds another passport than the wished one is `KEY_FILE_EXISTS`, and one
 * whose passport has expired is `PASSPORT_EXPIRED`.
 *
 * @example
 * const wish = { dn: { nameNotSharedWithFamily: 'Ada' } };
 * const { passport } = await enrol({ chain, seller: client, owner, wish, journal });
 */
export async function enrol(purchase: Purchase): Promise<Enrolment> {
  const { chain, owner, wish, journal } = purchase;
  const { contractId } = chain.registry;
  checkWish(wish);
  const { minted, open } = await earlierRun(purchase);
  const held = minted ?? (await passportHeldBy(chain.registry, owner));
  if (held) {
    await journal.clear();
    requireUnexpired(held, contractId);
    if (minted || isAsWished(held, wish, contractId))
      return { passport: held, isNew: held === minted };
    const message = `This key already holds the passport ${held.tokenId}. Nothing was paid.`;
    throw new IdclawError('KEY_FILE_EXISTS', message);
  }

  checkWish(wish, contractId);
  await requireOwnerKey(chain.registry, owner);
  if (open) chain.onStep?.(`Going on with the unfinished enrolment of ${open.tokenId}.`);
  const tokenId = await buyAnyId(purchase, open);
  const passport = await chain.registry.passport(tokenId);
  if (passport?.ownerId !== owner.accountId) {
    const message = `The registry took the mint, and does not show ${tokenId} yet. Run this again.`;
    throw new IdclawError('TRANSACTION_OUTCOME_UNKNOWN', message);
  }
  await journal.clear();
  return { passport, isNew: true };
}
