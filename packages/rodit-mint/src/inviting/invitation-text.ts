import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, encodeBase64Url, type Signer, signerFromSeed } from '@idclaw/near-keys';
import { sha256 } from '@noble/hashes/sha2.js';

const PREFIX = 'idclaw_invite_';
const SEED_BYTES = 32;
const CHECK_BYTES = 4;
const MAX_URL_LENGTH = 300;
const WORD = /idclaw_invite_([\w-]{1,600})/g;

/** What an invitation's text holds. */
export interface Invitation {
  url: string;
  /** A key for one use. It never leaves the holder: the server gets only its signature. */
  signer: Signer;
}

export function serverUrlOf(text: string): string | undefined {
  if (text.length > MAX_URL_LENGTH || !URL.canParse(text)) return undefined;
  const { protocol, username, password, search, hash, href } = new URL(text);
  const isPlain = /^https?:$/.test(protocol) && !(username || password || search || hash);
  return isPlain ? href.replace(/\/$/, '') : undefined;
}

/** Covers the URL too, so that a slip in copying sends nothing to another host. */
function checkOf(url: Uint8Array, seed: Uint8Array): Uint8Array {
  const { publicKey } = signerFromSeed(seed);
  return sha256(Uint8Array.from([...url, ...publicKey])).slice(0, CHECK_BYTES);
}

export function formatInvitation(url: string, seed: Uint8Array): string {
  const address = new TextEncoder().encode(url);
  return (
    PREFIX + encodeBase64Url(Uint8Array.from([...address, ...seed, ...checkOf(address, seed)]))
  );
}

const unreadable = (message: string) => new IdclawError('INVALID_PARAMETER', message);

/**
 * Finds the invitation in a text, whatever quotes or words surround it. It throws
 * `INVALID_PARAMETER`, and never quotes the text.
 *
 * @example
 * const { url, signer } = parseInvitation(text);
 */
export function parseInvitation(text: string): Invitation {
  const [word, ...others] = new Set(Array.from(text.matchAll(WORD), (match) => match[1]));
  if (!word) throw unreadable(`That is not an invitation, which begins with ${PREFIX}.`);
  if (others.length > 0) throw unreadable('That holds several invitations. Give one.');
  const bytes = decodeBase64(word) ?? new Uint8Array();
  const address = bytes.slice(0, -(SEED_BYTES + CHECK_BYTES));
  const seed = bytes.slice(address.length, -CHECK_BYTES);
  const url = serverUrlOf(new TextDecoder().decode(address));
  if (url && String(checkOf(address, seed)) === String(bytes.slice(-CHECK_BYTES))) {
    return { url, signer: signerFromSeed(seed) };
  }
  throw unreadable('The invitation is cut short or altered. Copy it again, as one word.');
}
