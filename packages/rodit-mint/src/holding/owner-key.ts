import { IdclawError } from '@idclaw/error-envelope';
import { sameKey } from '@idclaw/near-keys';
import type { Registry } from '@idclaw/rodit-passport';
import type { AccountKey } from '../chain.js';

export async function isOwnerKey(registry: Registry, { accountId, signer }: AccountKey) {
  return (await registry.ownerKeys(accountId)).some((key) => sameKey(key, signer.publicKey));
}

export async function requireOwnerKey(registry: Registry, key: AccountKey): Promise<void> {
  if (await isOwnerKey(registry, key)) return;
  const message = `This key is not a full-access key of ${key.accountId} on this registry.`;
  throw new IdclawError('KEY_INVALID', message);
}
