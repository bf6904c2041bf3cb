export const PREFIX = 'HOLA';
export const MARKER = 'API.IDENTYCLAW.COM';
export const ANYONE = 'MUNDO';
export const MAX_LINE_LENGTH = 512;
export const MAX_DELEGATE_ID_LENGTH = 128;
/** How far ahead of our clock a signed time may be. */
export const MAX_AHEAD_MS = 30_000;

const CHECKSUM_LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ';
// A lone surrogate is signed as U+FFFD, so two different texts would share one signature.
const UNSIGNABLE = /[\p{Cc}\p{Cs}]/u;

export function checksumOf(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum += text.charCodeAt(index);
  return CHECKSUM_LETTERS.charAt(sum % CHECKSUM_LETTERS.length);
}

/** Counts code points, without reading a text that is far too long. */
export function isLongerThan(text: string, limit: number): boolean {
  return text.length > limit && (text.length > 2 * limit || [...text].length > limit);
}

export function isSignableText(text: string): boolean {
  return !UNSIGNABLE.test(text);
}

/**
 * Tells whether text can name a subagent: 1 to 128 characters, none of them a control character.
 *
 * @example
 * isDelegateId('worker'); // true
 */
export function isDelegateId(text: string): boolean {
  return text !== '' && !isLongerThan(text, MAX_DELEGATE_ID_LENGTH) && isSignableText(text);
}
