import type { DelegationVerdict } from '../delegation/entry.js';
import { describeAge } from './freshness.js';
import type { FailureReason, HolaFailure, HolaWarning } from './verification.js';

function failure(reasonCode: FailureReason, description: string, hint: string): HolaFailure {
  return { reasonCode, description, hint };
}

export const stale = (signedAt: number, now: number, maxAgeMs: number) =>
  failure(
    'timestamp_stale_or_future',
    describeAge(signedAt, now, maxAgeMs),
    "Sign a new line just before sending it. If that fails too, check the sender's clock.",
  );

export const replayed = () =>
  failure(
    'nonce_replay',
    "This sender's nonce was accepted before.",
    'A line works once. Sign a new one with a new nonce, and never reuse one.',
  );

export const unprovable = () =>
  failure(
    'nonce_replay',
    'The store lost its memory of used nonces, and this line is old enough to be one of them.',
    'Sign a new line. Those dated more than 30 s after the loss are accepted.',
  );

export const tokenMissing = () =>
  failure(
    'token_missing',
    'The registry has no passport with this id.',
    'Check the id, that it was minted and not burnt, and that both sides use the same registry.',
  );

export const tokenInactive = (isRevoked: boolean) =>
  failure(
    'token_expired',
    isRevoked ? 'The passport is revoked in DNS.' : 'The passport has expired or is not valid yet.',
    'The sender needs a passport that is valid now.',
  );

export const tokenSuspended = () =>
  failure(
    'token_suspended',
    'An administrator has suspended the passport.',
    'Its lines, and those of its subagents, are refused until an administrator resumes it.',
  );

export const ownerHasNoKey = () =>
  failure(
    'public_key_unavailable',
    "The passport's owner has no full-access Ed25519 key.",
    'Add such a key to the account, or transfer the passport to an account that has one.',
  );

const SUBAGENT_KEY_HINT = "Write the subagent's 32-byte public key in base32: 52 characters.";

export const subagentKeyUndecodable = () =>
  failure(
    'subagent_public_key_decode_failed',
    "The subagent's key is not base32.",
    SUBAGENT_KEY_HINT,
  );

export const subagentKeyWrongLength = () =>
  failure(
    'subagent_public_key_invalid_length',
    "The subagent's key is not 32 bytes.",
    SUBAGENT_KEY_HINT,
  );

export const signatureInvalid = (isSubagent: boolean) =>
  failure(
    'signature_invalid',
    `The signature was not made over this text by ${isSubagent ? 'the key in the line' : "a current key of the passport's owner"}.`,
    "Upper-case the text before signing it, include the slash after the marker, and encode as base32, not base64. A former owner's key, or a removed one, does not count.",
  );

export const wrongRecipient = () =>
  failure(
    'destinatary_mismatch',
    'The line is not addressed to the expected recipient.',
    'Ask the sender for a line addressed to you. This one may have been passed on by its recipient.',
  );

const REGISTER = `The passport's holder can register a record, with "idclaw delegate create" or POST /api/delegations.`;
const NOT_DELEGATED: Record<Exclude<DelegationVerdict, 'valid'>, [string, string]> = {
  missing: [
    'No delegation is known for this subagent. Send its record in "delegation", beside "hola".',
    `If you cannot, send the record to POST /api/isauthorizedsigner first, then verify this line again. ${REGISTER}`,
  ],
  invalid: [
    'The record is not a delegation from the passport\'s current owner to this id and key. Send one that is in "delegation".',
    'A transfer, or the removal of the key that signed it, ends a delegation. Ask the holder for a new one.',
  ],
  expired: [
    'The delegation has expired. The holder must sign and register a new record.',
    REGISTER,
  ],
  revoked: [
    'The delegation was revoked. The holder must sign and register a new record.',
    REGISTER,
  ],
  forgotten: [
    'The store lost its memory of revocations after this record was made. The holder must sign and register a new record.',
    REGISTER,
  ],
};

export const notDelegated = (verdict: Exclude<DelegationVerdict, 'valid'>) =>
  failure('public_key_unavailable', ...NOT_DELEGATED[verdict]);

const WARNINGS = {
  RECIPIENT_MISMATCH: 'The line is addressed to someone else, who may have passed it on.',
  ISSUER_UNVERIFIED: 'No issuer known here signed this passport: its metadata is self-declared.',
  DELEGATION_UNVERIFIED: 'Nothing shows that the passport authorised this subagent.',
  DELEGATION_STATE_UNKNOWN:
    'Expiries and revocations are held by a server, and none was asked. This delegation may have ended.',
};

export const warning = (code: keyof typeof WARNINGS): HolaWarning => ({
  code,
  message: WARNINGS[code],
});
