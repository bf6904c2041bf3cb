import { formatPublicKey } from '@idclaw/near-keys';
import { NONCES_PER_BLOCK } from './chain.js';
import type { Ledger } from './ledger.js';

/** Opens an implicit account with no funds. One that exists stays as it is. */
export function openEmptyAccount(
  { accounts, chain }: Ledger,
  accountId: string,
  key: Uint8Array,
  sponsorId = accountId,
): void {
  if (accounts.find(accountId)) return;
  accounts.open(accountId, sponsorId);
  const nonce = chain.head().height * NONCES_PER_BLOCK;
  accounts.putKey(accountId, { publicKey: formatPublicKey(key), nonce, permission: 'FullAccess' });
}
