const [A, Z, TWO, SEVEN] = [65, 90, 50, 55];

/**
 * Reads upper-case base32 with or without its padding, and refuses stray bits at the end. It agrees
 * with @scure/base, whose two passes were a fifth of all that verifying adds to the signature.
 */
export function decodeBase32(padded: string): Uint8Array | undefined {
  const text = padded.endsWith('=') ? padded.replace(/(?<!=)=+$/, '') : padded;
  const bytes = new Uint8Array((text.length * 5) >> 3);
  let carry = 0;
  let carried = 0;
  let filled = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= A && code <= Z) carry = (carry << 5) | (code - A);
    else if (code >= TWO && code <= SEVEN) carry = (carry << 5) | (code - TWO + 26);
    else return undefined;
    carried += 5;
    if (carried < 8) continue;
    carried -= 8;
    bytes[filled++] = carry >> carried;
    carry &= (1 << carried) - 1;
  }
  return carried < 5 && carry === 0 ? bytes : undefined;
}
