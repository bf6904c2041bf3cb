import { requirePassport } from '@idclaw/rodit-passport';
import type { AccountKey, Chain } from '../chain.js';
import { gasFor, inNear, readContract } from '../contract/costs.js';
import { requireActive } from '../contract/state.js';
import { ensureFunds, refusal, shortfallOf } from '../funds.js';
import { requireOwnerKey } from './owner-key.js';

export interface Transfer {
  chain: Chain;
  owner: AccountKey;
  tokenId: string;
  receiverId: string;
  /** Runs before anything is sent, with the fee in NEAR. It throws to call the transfer off. */
  confirm?(quote: { fee: string }): unknown;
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
  const contract = await readContract(registry);
  requireActive(contract);
  const deposit = contract.transferDeposit;
  const needed = deposit + gasFor(registry, 'transfer');
  await shortfallOf(chain, owner, needed);
  await transfer.confirm?.({ fee: inNear(deposit) });
  await ensureFunds(chain, owner, needed);
  await chain.walletOf(owner).transferPassport(tokenId, receiverId, undefined, { deposit });
  return { isNew: true };
}
