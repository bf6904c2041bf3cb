import { encodeBase64Url, type Signer } from '@idclaw/near-keys';
import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';
import type { WebhookEvent } from './event.js';

export function webhookDigest(body: Uint8Array, timestamp: string): Uint8Array {
  return sha256.create().update(body).update(new TextEncoder().encode(timestamp)).digest();
}

export async function signWebhook(
  event: WebhookEvent,
  { signer, tokenId }: { signer: Signer; tokenId?: string },
  now: number,
) {
  const body = new TextEncoder().encode(JSON.stringify(event));
  const timestamp = String(Math.floor(now));
  const headers: Record<string, string> = {
    'Content-Type': 'application/json',
    'X-Timestamp': timestamp,
    'X-Request-ID': event.requestId,
    ...(tokenId && { 'X-Rodit-Token-Id': tokenId }),
    'X-Rodit-Implicit-Account': hex.encode(signer.publicKey),
    'X-Rodit-Public-Key': encodeBase64Url(signer.publicKey),
    ...(event.session_id && { 'X-Rodit-Session-Id': event.session_id }),
    'X-Signature': hex.encode(await signer.sign(webhookDigest(body, timestamp))),
  };
  return { body, headers };
}
