/**
 * The most bytes of text that are searched for a line or opened as a sealed message.
 *
 * @example
 * if (body.byteLength > MAX_TEXT_BYTES) refuse();
 */
export const MAX_TEXT_BYTES = 1024 * 1024;

export function isOverTextLimit(text: string): boolean {
  if (text.length > MAX_TEXT_BYTES) return true;
  return text.length * 3 > MAX_TEXT_BYTES && new TextEncoder().encode(text).length > MAX_TEXT_BYTES;
}
