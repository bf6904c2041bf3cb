import { IdclawError } from '@idclaw/error-envelope';
import type { Signer } from '@idclaw/near-keys';
import { base32nopad, hex } from '@scure/base';
import { parseDelegation } from '../delegation/record.js';
import { signedTextOf } from './fields.js';
import { ANYONE, checksumOf, MARKER, PREFIX } from './format.js';
import { parseHola } from './parse-hola.js';

/** Who signs: a passport's holder, or a subagent with its record. Credentials fit here. */
export interface HolaSender {
  signer: Signer;
  tokenId?: string;
  delegation?: object;
}

export interface SignHolaOptions {
  /** Usually a passport id. Default `MUNDO`: anyone. */
  recipient?: string;
  /** 32 hex digits. Default: random. */
  nonce?: string;
  /** Unix milliseconds. Default: the clock. */
  now?: number;
}

const BLANK_SIGNATURE = 'A'.repeat(103);

/**
 * Makes a nonce for a line.
 *
 * @example
 * randomNonce(); // '9B41E07C5D2A68F3…'
 */
export function randomNonce(): string {
  return hex.encode(crypto.getRandomValues(new Uint8Array(16))).toUpperCase();
}

export function claimOf({ tokenId, delegation }: HolaSender): {
  tokenId: string;
  delegateId?: string;
} {
  if (delegation && 'grant' in delegation) {
    throw new IdclawError(
      'KEY_INVALID',
      "This subagent has a grant, which only gets access tokens. It cannot sign a line or seal a task, because those carry all of its parent's authority. For that it needs a delegation record.",
    );
  }
  if (delegation) {
    const record = parseDelegation(delegation);
    return { tokenId: record.tokenId, delegateId: record.base64HashOrDelegateSignerId };
  }
  if (tokenId) return { tokenId: tokenId.toLowerCase() };
  throw new TypeError('A sender needs a tokenId, or a delegation if it is a subagent.');
}

function withChecksum(signedText: string, signature: string): string {
  const summed = `${signedText}${signature}/`;
  return summed + checksumOf(summed);
}

/**
 * Builds and signs a line, with no network.
 *
 * @example
 * const line = await signHola({ tokenId, signer }, { recipient: peerTokenId });
 */
export async function signHola(sender: HolaSender, options: SignHolaOptions = {}): Promise<string> {
  const { nonce = randomNonce(), now = Date.now() } = options;
  const recipient = options.recipient || ANYONE;
  const { tokenId, delegateId } = claimOf(sender);
  if ([recipient, tokenId, delegateId, nonce].some((field) => field?.includes('/'))) {
    throw new IdclawError('INVALID_PARAMETER', 'No field of a line may hold a slash.');
  }
  const signedText = signedTextOf({
    prefix: PREFIX,
    recipient,
    delegateId,
    tokenId,
    publicKey: base32nopad.encode(sender.signer.publicKey),
    time: new Date(now).toISOString(),
    nonce,
    marker: MARKER,
  }).toUpperCase();

  // The key signs nothing but a well-formed line, wherever the fields came from.
  parseHola(withChecksum(signedText, BLANK_SIGNATURE));
  const signature = await sender.signer.sign(new TextEncoder().encode(signedText));
  return withChecksum(signedText, base32nopad.encode(signature));
}
