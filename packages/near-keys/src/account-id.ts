import { hex } from '@scure/base';

const ACCOUNT_ID = /^[a-z0-9]+(?:[-_.][a-z0-9]+)*$/;
const IMPLICIT_ACCOUNT_ID = /^[0-9a-f]{64}$/;

/**
 * Tells whether NEAR allows this text as an account's id, named or implicit.
 *
 * @example
 * isAccountId('fleet.near'); // true
 */
export function isAccountId(text: string): boolean {
  return text.length >= 2 && text.length <= 64 && ACCOUNT_ID.test(text);
}

/**
 * The account that a key owns without registering: the key in hex.
 *
 * @example
 * implicitAccountId(signer.publicKey); // '8a88e3dd…'
 */
export function implicitAccountId(publicKey: Uint8Array): string {
  return hex.encode(publicKey);
}

/**
 * The key that an implicit account's id encodes. The account may have deleted it since.
 *
 * @example
 * implicitAccountKey('fleet.near'); // undefined
 */
export function implicitAccountKey(accountId: string): Uint8Array | undefined {
  return IMPLICIT_ACCOUNT_ID.test(accountId) ? hex.decode(accountId) : undefined;
}
