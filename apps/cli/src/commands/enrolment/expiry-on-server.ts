import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { type ExpiryNotice, expiryNotice, parsePassportDate } from '@idclaw/rodit-passport';
import { clientFor } from '../../agent/client.js';
import type { Shell } from '../../shell/command.js';

/** For a server without `/rpc`. An expired passport cannot log in, so this asks as anyone may. */
export async function expiryOnServer(shell: Shell, tokenId: string) {
  const client = clientFor(shell);
  const [profile, { minting }] = await Promise.all([
    client.publicProfile(tokenId),
    client.enrollmentInfo(),
  ]);
  const notAfter = parsePassportDate(profile.notAfter ?? '');
  return expiryNotice({ tokenId, notAfter }, { contractId: minting?.contractId ?? '' });
}

export const expiredError = ({ message, fix }: ExpiryNotice) =>
  new IdclawError('PASSPORT_EXPIRED', `${message} ${fix}`);

/** A node would not help a key whose passport has expired, so that is said first. */
export async function explainNoRpc(shell: Shell, path: string, error: unknown): Promise<never> {
  if (!isIdclawError(error) || !error.details?.needsRpcUrl) throw error;
  const key = await readCredentialsFile(path).catch(() => undefined);
  if (!key?.tokenId) throw error;
  const expiry = await expiryOnServer(shell, key.tokenId).catch(() => undefined);
  throw expiry?.hasExpired ? expiredError(expiry) : error;
}
