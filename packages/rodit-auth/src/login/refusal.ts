import { IdclawError } from '@idclaw/error-envelope';

const REASONS = {
  LOGIN_CHALLENGE_TIMESTAMP_INVALID: 'The time must be at most 300 s old and at most 30 s ahead.',
  LOGIN_AUDIENCE_MISMATCH:
    "The nonce was made for another host. Connect to the server by its public name, or add this one to the server's host names.",
  SERVER_CONFIG_INCOMPLETE: 'The server has no valid passport of its own.',
  RODIT_NOT_FOUND: 'There is no such passport, or the account holds none.',
  RODIT_MISSING_METADATA: 'The token has no metadata.',
  LOGIN_BASE64URL_SIGNATURE_INVALID:
    "No current key of the passport's owner signed the identifier, ISO time and nonce.",
  INVALID_CREDENTIALS: 'The login was refused.',
  RODIT_FAMILY_MISMATCH: 'No issuer of this service signed the passport.',
  LOGIN_MODE_POLICY_REJECTED_PEER_BY_PARTNER: 'This service admits partners, and not peers.',
  LOGIN_MODE_POLICY_REJECTED_PARTNER_BY_P2P: 'This service admits peers, and not partners.',
  RODIT_NOT_LIVE: 'The passport has expired or is not valid yet.',
  RODIT_REVOKED: 'The passport is revoked in DNS.',
  RODIT_SUSPENDED: 'An administrator has suspended the passport.',
  SMART_CONTRACT_NOT_TRUSTED: "The service's DNS does not list the contract.",
  LOGIN_NONCE_REPLAY: 'This login was used before. Sign a new one.',
} as const;

/** A login's 401. */
export function refusal(code: keyof typeof REASONS, message: string = REASONS[code]): IdclawError {
  return new IdclawError(code, message, { details: { failureReason: code } });
}

export const isRefusal = (error: unknown): error is IdclawError =>
  error instanceof IdclawError && error.status === 401;

export function silenced(error: unknown): unknown {
  if (!isRefusal(error)) return error;
  return new IdclawError('INVALID_CREDENTIALS', REASONS.INVALID_CREDENTIALS, { cause: error });
}
