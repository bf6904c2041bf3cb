import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { ed25519 } from '@idclaw/near-keys';
import { hex } from '@scure/base';
import type { WebhookEvent } from './event.js';
import { webhookDigest } from './signature.js';

const MAX_SKEW_MS = 300_000;

/** A request as it arrived. */
export interface ReceivedWebhook {
  /** Not parsed: the signature covers the exact bytes. */
  body: string | Uint8Array;
  headers: { get(name: string): string | null } | Record<string, string | string[] | undefined>;
}

const invalid = (reason: string) =>
  new IdclawError('WEBHOOK_SIGNATURE_INVALID', `The webhook is refused: ${reason}.`);

function headerOf(headers: ReceivedWebhook['headers'], name: string): string {
  if (typeof headers.get === 'function') return headers.get(name) ?? '';
  return String(Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1] ?? '');
}

function eventIn(body: Uint8Array): WebhookEvent {
  let parsed: unknown;
  try {
    parsed = JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw invalid('its body is not JSON');
  }
  if (!isJsonObject(parsed) || typeof parsed.event !== 'string') throw invalid('it names no event');
  return parsed as unknown as WebhookEvent;
}

/**
 * Checks a received webhook and returns its event, or throws `WEBHOOK_SIGNATURE_INVALID`.
 *
 * @param publicKeys - The sender's key or keys, as you know them. The key in the headers is never
 * used, since a forger sets it too.
 * @param options.now - Unix milliseconds. The webhook's time must lie within five minutes of it.
 * @example
 * const { event, data } = verifyWebhook({ body, headers }, await registry.ownerKeys(serverAccount));
 */
export function verifyWebhook(
  { body, headers }: ReceivedWebhook,
  publicKeys: Uint8Array | readonly Uint8Array[],
  { now = Date.now() }: { now?: number } = {},
): WebhookEvent {
  const keys = Array.isArray(publicKeys) ? publicKeys : [publicKeys];
  if (!keys.every((key) => key instanceof Uint8Array && key.length === 32)) {
    throw new TypeError('A public key is 32 bytes. parsePublicKey reads one from text.');
  }
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
  if (!(bytes instanceof Uint8Array)) {
    throw new TypeError("Pass the webhook's body as it arrived, as text or bytes, not parsed.");
  }

  const timestamp = headerOf(headers, 'x-timestamp');
  const signatureText = headerOf(headers, 'x-signature');
  if (!/^\d{1,16}$/.test(timestamp) || !/^[\da-f]{128}$/i.test(signatureText)) {
    throw invalid('X-Timestamp or X-Signature is missing or malformed');
  }
  const isFresh = Math.abs(now - Number(timestamp)) <= MAX_SKEW_MS;
  if (!isFresh) throw invalid('its time is over five minutes off');
  const signature = hex.decode(signatureText.toLowerCase());
  const digest = webhookDigest(bytes, timestamp);
  if (!keys.some((key) => ed25519.verify(signature, digest, key))) {
    throw invalid('none of the given keys signed it');
  }
  return eventIn(bytes);
}
