import { requirePassport } from '@idclaw/rodit-passport';
import type { AccountKey, Chain } from '../chain.js';
import { ensureFunds, refusal, shortfallOf } from '../funds.js';
import { requireOwnerKey } from './owner-key.js';

/** 0.01 NEAR. */
const DEPOSIT = 10n ** 22n;

export interface Transfer {
  chain: Chain;
  owner: AccountKey;
  tokenId: string;
  receiverId: string;
  /** Runs after the checks and before anything is sent. It throws to call the transfer off. */
  confirm?(): unknown;
}

/**
 * Gives a passport to another account. If that has it already, nothing is sent and `isNew` is false.
 *
 * @example
 * await transferPassport({ chain, owner: credentials, tokenId, receiverId: 'fleet.near' });
 */
export async function transferPassport(transfer: Transfer): Promise<{ isNew: boolean }> {
  const { chain, owner, receiverId } = transfer;
  const { registry } = chain;
  if (receiverId === owner.accountId) {
    throw refusal('SameOwner', 'The giver and the receiver are the same account.');
  }
  const { tokenId, ownerId } = await requirePassport(registry, transfer.tokenId);
  if (ownerId === receiverId) return { isNew: false };
  if (ownerId !== owner.accountId) {
    throw refusal('NotOwner', `${tokenId} belongs to another account, ${ownerId}.`);
  }
  await requireOwnerKey(registry, owner);
  if ((await registry.ownerKeys(receiverId)).length === 0) {
    const message = `No key controls the account ${receiverId}, so the passport would be lost.`;
    throw refusal('AccountDoesNotExist', message);
  }
  await shortfallOf(chain, owner, DEPOSIT);
  await transfer.confirm?.();
  await ensureFunds(chain, owner, DEPOSIT);
  await chain.walletOf(owner).transferPassport(tokenId, receiverId);
  return { isNew: true };
}
