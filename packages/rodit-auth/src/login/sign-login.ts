import { encodeBase64Url, isAccountId, type Signer } from '@idclaw/near-keys';
import { isTokenId } from '@idclaw/rodit-passport';
import { audienceNonce } from './audience.js';

/** Who logs in: by passport id if it is known, otherwise by account. Credentials fit here. */
export interface LoginIdentity {
  signer: Signer;
  tokenId?: string;
  accountId?: string;
}

/** The body of `POST /api/login`. */
export interface LoginBody {
  roditid?: string;
  accountid?: string;
  timestamp: number;
  nonce?: string;
  base64url_signature: string;
}

export const isoOfSeconds = (seconds: number) => new Date(seconds * 1000).toISOString();

export function loginText(identifier: string, isoTime: string, nonce = ''): Uint8Array {
  return new TextEncoder().encode(identifier + isoTime + nonce);
}

/**
 * Signs a login. The text is built here from a number and a host name, so no server can choose what
 * the key signs.
 *
 * @param options.host - The host name being dialled. Without it the login has no nonce, and any
 * server that sees it can use it elsewhere.
 * @param options.timestamp - Unix seconds. Default: the clock.
 * @example
 * const body = await signLogin(credentials, { host: 'api.example.com' });
 */
export async function signLogin(
  { signer, tokenId, accountId }: LoginIdentity,
  options: { host?: string; timestamp?: number } = {},
): Promise<LoginBody> {
  const { host, timestamp = Math.floor(Date.now() / 1000) } = options;
  const identifier = tokenId ?? accountId ?? '';
  if (!(tokenId === undefined ? isAccountId(identifier) : isTokenId(identifier))) {
    throw new TypeError('A login needs a tokenId of 12 lower-case letters, or an accountId.');
  }
  const nonce = host === undefined ? undefined : audienceNonce(host);
  const signature = await signer.sign(loginText(identifier, isoOfSeconds(timestamp), nonce));
  return {
    [tokenId === undefined ? 'accountid' : 'roditid']: identifier,
    timestamp,
    ...(nonce && { nonce }),
    base64url_signature: encodeBase64Url(signature),
  };
}
