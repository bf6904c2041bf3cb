import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { isOverTextLimit } from '../line/text-limit.js';

export type SealFault =
  | 'too_large'
  | 'not_json'
  | 'too_deep'
  | 'inexact_number'
  | 'several_messages'
  | 'not_an_envelope'
  | 'seal_mismatch'
  | 'content_signature_invalid'
  | 'content_signature_missing'
  | 'sender_mismatch'
  | 'recipient_mismatch';

export function sealError(reasonCode: SealFault, message: string, more?: object): IdclawError {
  return new IdclawError('SEALED_MESSAGE_INVALID', message, { details: { reasonCode, ...more } });
}

const MAX_DEPTH = 100;

const tooDeep = (what: string) =>
  sealError('too_deep', `The ${what} nests deeper than ${MAX_DEPTH} levels.`);

/** Strings, numbers and brackets. An unclosed string runs to the end, so a scan stays linear. */
export function jsonTokens(text: string): IterableIterator<RegExpExecArray> {
  return text.matchAll(/"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|-?\d[\d.eE+-]*|[[\]{}]/g);
}

export function depthChange(token: string): number {
  if (token === '{' || token === '[') return 1;
  return token === '}' || token === ']' ? -1 : 0;
}

function isExact(number: string): boolean {
  return /^-?\d+(?:\.0+)?$/.test(number)
    ? Number.isSafeInteger(Number(number))
    : Number.isFinite(Number(number));
}

export function checkSize(text: string, what: string): void {
  if (isOverTextLimit(text)) throw sealError('too_large', `The ${what} is over 1 MB.`);
}

/** Parses a JSON object, and refuses what a double would silently change. */
export function parseExactObject(text: string, what: string): Record<string, unknown> {
  checkSize(text, what);
  let value: unknown;
  try {
    value = JSON.parse(text.trim());
  } catch (cause) {
    const position = /position (\d+)/.exec(String(cause))?.[1];
    const where = position
      ? `, from line ${text.trim().slice(0, Number(position)).split('\n').length}`
      : '';
    throw sealError('not_json', `The ${what} is not valid JSON${where}.`);
  }
  if (!isJsonObject(value)) throw sealError('not_json', `The ${what} is not a JSON object.`);

  let depth = 0;
  for (const [token] of jsonTokens(text)) {
    depth += depthChange(token);
    if (depth > MAX_DEPTH) throw tooDeep(what);
    if (/^[-\d]/.test(token) && !isExact(token)) {
      throw sealError(
        'inexact_number',
        `The ${what} holds a number too large for a double. Send it as a string.`,
      );
    }
  }
  return value;
}

/** Writes JSON, and refuses a number that `JSON.stringify` would silently turn into `null`. */
export function stringifyExact(value: unknown, what: string): string {
  const exactly = (_key: string, member: unknown) => {
    if (typeof member === 'bigint' || (typeof member === 'number' && !Number.isFinite(member))) {
      throw sealError('inexact_number', `The ${what} holds a number that JSON cannot carry.`);
    }
    return member;
  };
  try {
    return JSON.stringify(value, exactly) ?? '';
  } catch (error) {
    // JSON.parse reads any depth, so a peer can hand us a value that overflows the stack here.
    throw error instanceof RangeError ? tooDeep(what) : error;
  }
}
