import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { parseIsoTime } from '@idclaw/rodit-passport';
import { isoOfSeconds, loginText } from './sign-login.js';

export interface LoginRequest {
  by: 'passport' | 'account';
  identifier: string;
  signedAt: number;
  nonce: string | undefined;
  signedText: Uint8Array;
  signature: string;
}

type Body = Record<string, unknown>;

const NONCE = /^[\w-]{8,128}$/;
const LAST_DATE_SECONDS = 8.64e12;

const textOf = (value: unknown) => (typeof value === 'string' && value.trim()) || undefined;

function nonceIn({ nonce = null }: Body): string | undefined {
  if (nonce === null) return undefined;
  if (typeof nonce === 'string' && NONCE.test(nonce)) return nonce;
  throw new IdclawError('INVALID_LOGIN_NONCE', '"nonce" must be 8 to 128 of A-Z a-z 0-9 _ -.');
}

function identifierIn(body: Body): Pick<LoginRequest, 'by' | 'identifier'> {
  const [tokenId, accountId] = [textOf(body.roditid), textOf(body.accountid)];
  if (tokenId && accountId) {
    throw new IdclawError('LOGIN_IDENTIFIER_AMBIGUOUS', 'Send "roditid" or "accountid", not both.');
  }
  if (tokenId) return { by: 'passport', identifier: tokenId };
  if (accountId) return { by: 'account', identifier: accountId };
  throw new IdclawError('MISSING_LOGIN_IDENTIFIER', 'Send "roditid" or "accountid".');
}

function timeIn({ timestamp = null, timestamp_iso: iso = null }: Body) {
  if (timestamp !== null && iso !== null) {
    const message = 'Send "timestamp" or "timestamp_iso", not both.';
    throw new IdclawError('LOGIN_TIMESTAMP_AMBIGUOUS', message);
  }
  const signedAt = typeof iso === 'string' ? parseIsoTime(iso) : undefined;
  if (signedAt !== undefined) return { signedAt, iso: String(iso) };

  const isScalar = typeof timestamp === 'number' || typeof timestamp === 'string';
  const seconds = isScalar && /^\d+$/.test(String(timestamp)) ? Number(timestamp) : Infinity;
  if (seconds <= LAST_DATE_SECONDS) return { signedAt: seconds * 1000, iso: isoOfSeconds(seconds) };
  const message = 'Send "timestamp" in whole Unix seconds, or "timestamp_iso" with a zone.';
  throw new IdclawError('INVALID_LOGIN_TIMESTAMP', message);
}

/** Checks the form of a login's body. Every fault here is a 400. */
export function readLogin(body: unknown): LoginRequest {
  if (!isJsonObject(body)) throw new IdclawError('INVALID_JSON', 'The body must be a JSON object.');
  const signatures = [body.base64url_signature, body.roditid_base64url_signature].map(textOf);
  if ('signature' in body || 'account_id' in body || signatures.every(Boolean)) {
    const message =
      'Send "base64url_signature" once, and "accountid": "signature" and "account_id" are retired.';
    throw new IdclawError('LOGIN_PAYLOAD_DEPRECATED', message);
  }
  const nonce = nonceIn(body);
  const { by, identifier } = identifierIn(body);
  const { signedAt, iso } = timeIn(body);
  const signature = signatures.find(Boolean);
  if (!signature) {
    throw new IdclawError('MISSING_BASE64URL_SIGNATURE', 'Send "base64url_signature".');
  }
  const signedText = loginText(identifier, iso, nonce);
  return { by, identifier, signedAt, nonce, signedText, signature };
}
