import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';
import canonicalizeModule from 'canonicalize';
import type { DelegationRecord } from '../delegation/record.js';

export const SCHEMA = 'identyclaw.collaboration.v1';

/** A task with the line that vouches for it. */
export interface SealedMessage {
  schema: typeof SCHEMA;
  messageId: string;
  timestamp: string;
  from: { tokenId: string };
  /** `MUNDO` for anyone. */
  to: { tokenId: string };
  /** By convention `{type, payload}`. */
  task: Record<string, unknown>;
  /** A subagent's record. */
  delegation?: DelegationRecord;
  /** By the line's key, over all other members but `hola`. Other senders leave it out. */
  contentSignature?: { publicKey: string; signature: string };
  hola: string;
}

// The package is CommonJS, and its types describe an ES module.
const canonicalize = canonicalizeModule as unknown as (value: object) => string;

/** What a key signs for a JSON value. The domain keeps one kind of signature from passing as another. */
export const signedJson = (domain: string, value: object): Uint8Array =>
  new TextEncoder().encode(`${domain}\n${canonicalize(value)}`);

/** The RFC 8785 text of an envelope without its line, and the nonce that ties the line to it. */
export function sealOf(content: object): { canonical: string; nonce: string } {
  const canonical = canonicalize(content);
  const digest = sha256(new TextEncoder().encode(`idclaw-seal-v1\n${canonical}`));
  return { canonical, nonce: hex.encode(digest.subarray(0, 16)).toUpperCase() };
}
