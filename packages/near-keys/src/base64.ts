import { base64urlnopad } from '@scure/base';

/**
 * Writes unpadded base64url, the protocol's form for signatures outside a HOLA line.
 *
 * @example
 * encodeBase64Url(await signer.sign(message));
 */
export function encodeBase64Url(bytes: Uint8Array): string {
  return base64urlnopad.encode(bytes);
}

/**
 * Reads base64 in either alphabet, padded or not, as existing clients send it. Any other
 * character, and stray bits at the end, give `undefined`.
 *
 * @example
 * decodeBase64('AQI='); // Uint8Array [1, 2]
 */
export function decodeBase64(text: string): Uint8Array | undefined {
  const unpadded = text.length % 4 === 0 ? text.replace(/={1,2}$/, '') : text;
  try {
    return base64urlnopad.decode(unpadded.replaceAll('+', '-').replaceAll('/', '_'));
  } catch {
    return undefined;
  }
}
