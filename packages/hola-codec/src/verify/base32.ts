import { base32nopad } from '@scure/base';

/** Reads base32 with or without its padding. */
export function decodeBase32(text: string): Uint8Array | undefined {
  try {
    return base32nopad.decode(text.endsWith('=') ? text.replace(/=+$/, '') : text);
  } catch {
    return undefined;
  }
}
