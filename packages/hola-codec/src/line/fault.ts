import { IdclawError } from '@idclaw/error-envelope';
import type { Fields } from './fields.js';

const FORM = 'format_checksum_and_payload_validation';
const STAGES = {
  payload_is_json_object: 'payload_envelope_validation',
  invalid_format: FORM,
  unix_millis_timestamp: 'transport_shape_lint',
  placeholder_signature: 'transport_shape_lint',
  signature_not_base32: 'transport_shape_lint',
  checksum_invalid: FORM,
  several_lines: 'payload_envelope_validation',
  text_too_long: 'payload_envelope_validation',
} as const;

export const LAYOUT =
  'HOLA/<recipient>/<tokenId>/<time>/<nonce>/API.IDENTYCLAW.COM/<signature>/<checksum>';

/** Why a text is not a well-formed line. */
export interface HolaFault {
  code: 'HOLA_VALIDATION_FAILED' | 'HOLA_TIMESTAMP_INVALID';
  stage: string;
  reasonCode: keyof typeof STAGES;
  /** The field at fault, or `line` when it is the whole. */
  field: keyof Fields | 'line';
  message: string;
  hint: string;
  /** What that field should look like. */
  example: string;
}

export function fault(
  reasonCode: HolaFault['reasonCode'],
  field: HolaFault['field'],
  message: string,
  hint: string,
  example: string = LAYOUT,
): HolaFault {
  const isUnreadableTime = field === 'time' && reasonCode === 'invalid_format';
  const code = isUnreadableTime ? 'HOLA_TIMESTAMP_INVALID' : 'HOLA_VALIDATION_FAILED';
  return { code, stage: STAGES[reasonCode], reasonCode, field, message, hint, example };
}

export function faultError(found: HolaFault, moreDetails?: Record<string, unknown>): IdclawError {
  const { code, stage, reasonCode, field, message, hint } = found;
  const isOnlyChecksum = reasonCode === 'checksum_invalid';
  const checks = {
    formatValid: isOnlyChecksum,
    checksumValid: false,
    timestampValid: isOnlyChecksum,
    noncetsValid: isOnlyChecksum,
  };
  return new IdclawError(code, message, {
    details: { valid: false, stage, reasonCode, hint, checks, part: field, ...moreDetails },
  });
}
