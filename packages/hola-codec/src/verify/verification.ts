import type { PublicProfile } from '@idclaw/rodit-passport';
import type { DelegationStatus } from '../delegation/entry.js';

export type FailureReason =
  | 'timestamp_stale_or_future'
  | 'nonce_replay'
  | 'token_missing'
  | 'token_expired'
  | 'token_suspended'
  | 'signature_invalid'
  | 'public_key_unavailable'
  | 'subagent_public_key_invalid_length'
  | 'subagent_public_key_decode_failed'
  | 'destinatary_mismatch';

export interface HolaFailure {
  reasonCode: FailureReason;
  description: string;
  hint: string;
}

export interface HolaWarning {
  code:
    | 'RECIPIENT_MISMATCH'
    | 'ISSUER_UNVERIFIED'
    | 'DELEGATION_UNVERIFIED'
    | 'DELEGATION_STATE_UNKNOWN'
    | 'CONTENT_UNSIGNED'
    | 'CALLER_ANONYMOUS';
  message: string;
}

/** The outcome for a well-formed line. Unless `verified` is true, its ids are only claims. */
export interface HolaVerification {
  verified: boolean;
  /** For a subagent, the passport that it acts for. */
  peerTokenId: string;
  destinatary: string;
  isSubagentFormat?: true;
  delegateId?: string;
  issuerTokenId?: string;
  delegation?: { status: DelegationStatus };
  checks: {
    tokenExists: boolean;
    tokenActive: boolean;
    timestampFresh: boolean;
    nonceReplaySafe: boolean;
    signatureValid: boolean;
    checksumValid: boolean;
    /** Only when a recipient was expected. */
    destinataryMatch?: boolean;
  };
  failureReasons: FailureReason[];
  failureDetails: HolaFailure[];
  /** With `nonce_replay`: the line's ISO time, and the oldest age that was allowed. */
  nonceReplayDetails?: { holaTimestamp: string; maxAgeMs: number };
  warnings: HolaWarning[];
  signatureVerificationImplemented: boolean;
  /** With `includeProfile`, for a verified peer. */
  profile?: PublicProfile;
}
