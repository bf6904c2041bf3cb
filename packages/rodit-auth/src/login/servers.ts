import { IdclawError } from '@idclaw/error-envelope';
import { sameKey } from '@idclaw/near-keys';
import type { Passport } from '@idclaw/rodit-passport';
import { hex } from '@scure/base';
import type { AuthOptions, AuthSettings } from '../auth-options.js';
import type { LoginRecords } from '../login-records.js';

const TABLE = 'servers';
const MAX_ENTRIES = 100_000;

// A key can be added to another account, and an account can get another key.
const namesOf = (accountId: string, key: Uint8Array) => [
  `account:${accountId}`,
  `key:${hex.encode(key)}`,
];

/**
 * Notes in the store that an account and its key serve this deployment, so that no instance lets
 * them log in. `createAuth` does so before it signs a JWT, and a service can do so when it starts.
 *
 * @example
 * await recordServer(store.records, credentials);
 */
export async function recordServer(
  records: LoginRecords | undefined,
  { accountId, signer }: AuthOptions['credentials'],
): Promise<void> {
  async function record(key: string) {
    if (!records || (await records.read(TABLE, key)).value !== null) return;
    const entry = { key, value: 'served', expected: null, maxEntries: MAX_ENTRIES };
    if ((await records.write(TABLE, entry)) !== 'full') return;
    throw new IdclawError('SERVICE_UNAVAILABLE', "The store has no room for another server's key.");
  }
  await Promise.all(namesOf(accountId, signer.publicKey).map(record));
}

/** Anyone can send an account a passport, so only a genuine one that came first says what it is. */
async function wasOpenedForServer(accountId: string, settings: AuthSettings): Promise<boolean> {
  const { isServerPassport, loginRegistry, trust } = settings;
  if (!isServerPassport) return false;
  const [first] = await loginRegistry.passportsOf(accountId);
  return !!first && isServerPassport(first) && (await trust.kinship(first)) !== 'stranger';
}

/** Whether an account has served this deployment, whatever keys it has. */
export async function isServerAccount(accountId: string, settings: AuthSettings): Promise<boolean> {
  const record = await settings.records?.read(TABLE, `account:${accountId}`);
  return !!record?.value || wasOpenedForServer(accountId, settings);
}

/** Every JWT carries a valid login by its signer, in `rodit_idsignature`. */
export async function hasServed(
  { ownerId, key }: { ownerId: string; key: Uint8Array },
  own: Passport,
  settings: AuthSettings,
): Promise<boolean> {
  const { records, credentials } = settings;
  if (ownerId === own.ownerId || sameKey(key, credentials.signer.publicKey)) return true;
  const found = await Promise.all(namesOf(ownerId, key).map((name) => records?.read(TABLE, name)));
  return found.some((record) => record?.value) || wasOpenedForServer(ownerId, settings);
}
