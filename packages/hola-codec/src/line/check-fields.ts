import { fault, type HolaFault } from './fault.js';
import type { Fields } from './fields.js';
import { ANYONE, isDelegateId, isSignableText, MARKER } from './format.js';

const TOKEN_ID = /^[A-Z]{12}$/;
const NONCE = /^[0-9A-F]{32}$/;
const BASE32 = /^[A-Z2-7]*=*$/;
const PLACEHOLDER = /[<>[\]{}()\s…]|\.\.\./;
const UNIX_MILLISECONDS = /^\d{13}$/;

const TIME_HINT = 'Write an ISO 8601 date and time with its zone, as toISOString() does.';
const TIME_EXAMPLE = '2026-01-02T03:04:05.000Z';
const SIGNATURE_EXAMPLE = '103 characters of A-Z and 2-7';

function malformed(field: keyof Fields, message: string, hint: string, example: string): HolaFault {
  return fault('invalid_format', field, message, hint, example);
}

function senderFault({ recipient, delegateId, tokenId }: Fields): HolaFault | undefined {
  if (!isSignableText(recipient)) {
    const hint = "Use the peer's passport id, or MUNDO for anyone.";
    return malformed('recipient', 'The recipient holds a control character.', hint, ANYONE);
  }
  if (delegateId !== undefined && !isDelegateId(delegateId)) {
    const message = 'A delegate id has 1 to 128 characters, and no control character.';
    return malformed('delegateId', message, 'Use the id in the delegation record.', 'WORKER');
  }
  if (!TOKEN_ID.test(tokenId)) {
    const hint = "Use the passport's token id, not its NEAR account or its DID.";
    return malformed('tokenId', 'A passport id is 12 letters.', hint, 'CDCQSFBRSNCJ');
  }
  return undefined;
}

function tailFault({ nonce, marker, signature, checksum }: Fields): HolaFault | undefined {
  if (marker !== MARKER) {
    const hint = 'The marker is a constant, whichever server you use.';
    return malformed('marker', `The marker is not ${MARKER}.`, hint, MARKER);
  }
  if (!NONCE.test(nonce)) {
    const hint = 'Take 16 new random bytes for each line, and write them in hex.';
    return malformed('nonce', 'A nonce is 32 hex digits.', hint, '9B41E07C5D2A68F3'.repeat(2));
  }
  if (signature === '') {
    const hint = 'Sign the upper-cased text up to and including the slash after the marker.';
    return malformed('signature', 'The signature is empty.', hint, SIGNATURE_EXAMPLE);
  }
  if (checksum.length !== 1) {
    const hint = 'The checksum is a sum modulo 23 written as one letter. It is not a hash.';
    return malformed('checksum', 'The checksum is not one character.', hint, 'R');
  }
  return undefined;
}

function transportFault({ time, signature }: Fields): HolaFault | undefined {
  if (UNIX_MILLISECONDS.test(time)) {
    const corrected = new Date(Number(time)).toISOString();
    const message = 'The time is in Unix milliseconds.';
    return fault('unix_millis_timestamp', 'time', message, TIME_HINT, corrected);
  }
  if (BASE32.test(signature)) return undefined;
  if (PLACEHOLDER.test(signature)) {
    const message = 'The signature is a placeholder, or was shortened.';
    const hint = 'Make a real Ed25519 signature with code, and send all of it.';
    return fault('placeholder_signature', 'signature', message, hint, SIGNATURE_EXAMPLE);
  }
  const message = 'The signature has characters outside base32.';
  const hint = 'Encode it as RFC 4648 base32, not as base64 or hex. Only logins use base64url.';
  return fault('signature_not_base32', 'signature', message, hint, SIGNATURE_EXAMPLE);
}

/** The first fault among the fields, apart from an unreadable time and a wrong checksum. */
export function fieldFault(fields: Fields): HolaFault | undefined {
  return senderFault(fields) ?? tailFault(fields) ?? transportFault(fields);
}

export function timeFault(): HolaFault {
  return malformed('time', 'The time is not a real one, or has no zone.', TIME_HINT, TIME_EXAMPLE);
}

export function checksumFault(expected: string): HolaFault {
  return fault(
    'checksum_invalid',
    'checksum',
    `The checksum should be ${expected}.`,
    'If the line was not changed on its way: upper-case it first, add up the character codes of all before the checksum, last slash included, and pick the remainder by 23 from ABCDEFGHJKMNPQRSTUVWXYZ.',
    expected,
  );
}
