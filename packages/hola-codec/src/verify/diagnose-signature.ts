import { findSigningKey } from '@idclaw/near-keys';
import { nameFields, signedTextOf } from '../line/fields.js';
import type { Hola } from '../line/parse-hola.js';
import { decodeBase32 } from './base32.js';

const NOT_UPPER_CASED =
  'The text was signed before it was upper-cased. Upper-case all of it, then sign.';
const NO_LAST_SLASH = 'The signed text left out the slash after the marker. Include it.';

/** Finds which usual mistake made a signature, by trying the texts that each would have signed. */
export async function diagnoseSignature(
  asSent: string,
  hola: Hola,
  keys: readonly Uint8Array[],
): Promise<string | undefined> {
  const signature = decodeBase32(hola.signature);
  if (signature?.length !== 64)
    return 'A signature is 64 bytes, which is 103 characters of base32.';

  const sent = nameFields(asSent.trim().split('/'));
  const upper = nameFields(asSent.trim().toUpperCase().split('/'));
  if (!sent || !upper) return undefined;
  const { tokenId } = hola;
  const mistakes: [text: string, hint: string][] = [
    [signedTextOf(sent), NOT_UPPER_CASED],
    [signedTextOf({ ...upper, tokenId }), NOT_UPPER_CASED],
    [
      signedTextOf({ ...upper, tokenId, recipient: upper.recipient.toLowerCase() }),
      NOT_UPPER_CASED,
    ],
    [hola.signedText.slice(0, -1), NO_LAST_SLASH],
  ];
  for (const [text, hint] of mistakes) {
    if (await findSigningKey(signature, new TextEncoder().encode(text), keys)) return hint;
  }
  return undefined;
}
