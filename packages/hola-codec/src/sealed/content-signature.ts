import { isJsonObject } from '@idclaw/error-envelope';
import { decodeBase64, ed25519, encodeBase64Url, type Signer } from '@idclaw/near-keys';
import { isSignedBy } from '../line/is-signed-by.js';
import type { Hola } from '../line/parse-hola.js';
import { signedJson } from './envelope.js';

const DOMAIN = 'idclaw-content-v1';

const bytesOf = (text: unknown) => (typeof text === 'string' ? decodeBase64(text) : undefined);

export async function signContent(content: object, signer: Signer) {
  return {
    publicKey: encodeBase64Url(signer.publicKey),
    signature: encodeBase64Url(await signer.sign(signedJson(DOMAIN, content))),
  };
}

/**
 * Whether one key signed both the content and the line. Verifying the line then shows whose key it
 * is, so this needs no registry, and works in front of any server.
 */
export function isContentSigned(
  { contentSignature, ...content }: Record<string, unknown>,
  hola: Hola,
): boolean {
  if (!isJsonObject(contentSignature)) return false;
  const publicKey = bytesOf(contentSignature.publicKey);
  const signature = bytesOf(contentSignature.signature);
  if (!publicKey || signature?.length !== 64 || !isSignedBy(hola, publicKey)) return false;
  return ed25519.verify(signature, signedJson(DOMAIN, content), publicKey);
}
