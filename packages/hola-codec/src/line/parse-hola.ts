import { parseIsoTime } from '@idclaw/rodit-passport';
import { checksumFault, fieldFault, timeFault } from './check-fields.js';
import { fieldCountFault, lengthFault, notALine, prefixFault } from './check-shape.js';
import { faultError, type HolaFault } from './fault.js';
import { nameFields } from './fields.js';
import { ANYONE, checksumOf, MARKER, PREFIX } from './format.js';

/** What a well-formed line claims. Text is in upper case, apart from `tokenId`. */
export interface Hola {
  recipient: string;
  /** The sender's passport, or its parent's for a subagent, in lower case. */
  tokenId: string;
  /** Present on a subagent's line. The key is base32 as written, and may be unusable. */
  subagent: { delegateId: string; publicKey: string } | undefined;
  /** Unix milliseconds. */
  signedAt: number;
  nonce: string;
  signedText: string;
  /** Base32, as written. */
  signature: string;
}

export function readLine(input: unknown): Hola | HolaFault {
  if (typeof input !== 'string') return notALine(input);
  const tooLong = lengthFault(input);
  if (tooLong) return tooLong;

  const text = input.trim().toUpperCase();
  const parts = text.split('/');
  if (parts[0] !== PREFIX) return prefixFault(input);
  const fields = nameFields(parts);
  if (!fields || (fields.marker !== MARKER && parts.includes(MARKER))) {
    return fieldCountFault(parts);
  }
  const found = fieldFault(fields);
  if (found) return found;
  const signedAt = parseIsoTime(fields.time);
  if (signedAt === undefined) return timeFault();

  const { recipient, delegateId, publicKey = '', nonce, signature } = fields;
  // Cut from the line, which is quicker than joining its fields again.
  const summed = (parts[1] ? text : text.replace('//', `/${ANYONE}/`)).slice(0, -1);
  const signedText = summed.slice(0, -signature.length - 1);
  const checksum = checksumOf(summed);
  if (checksum !== fields.checksum) return checksumFault(checksum);

  const tokenId = fields.tokenId.toLowerCase();
  const subagent = delegateId === undefined ? undefined : { delegateId, publicKey };
  return { recipient, tokenId, subagent, signedAt, nonce, signedText, signature };
}

/**
 * Reads a line without verifying it. A fault of form is thrown, with `reasonCode` and `hint` in
 * the error's `details`.
 *
 * @example
 * const { recipient, tokenId } = parseHola(line);
 */
export function parseHola(line: unknown): Hola {
  const read = readLine(line);
  if ('reasonCode' in read) throw faultError(read);
  return read;
}

/**
 * Gives a line's first fault of form, or `null` if it has none. It does not verify.
 *
 * @example
 * lintHola('good morning')?.hint;
 */
export function lintHola(line: unknown): HolaFault | null {
  const read = readLine(line);
  return 'reasonCode' in read ? read : null;
}
