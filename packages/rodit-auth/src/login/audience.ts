import { encodeBase64Url } from '@idclaw/near-keys';
import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';

const PREFIX = 'aud1-';
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\])$/;

/** The one spelling in which hosts are compared. Loopback names are all `localhost`. */
export function canonicalHost(hostname: string): string {
  // Clients take the name from a URL, which brackets and shortens IPv6 and writes Punycode.
  const url = [`http://${hostname}`, `http://[${hostname}]`].find((text) => URL.canParse(text));
  const host = url ? new URL(url).hostname : hostname.toLowerCase();
  return LOOPBACK.test(host) ? 'localhost' : host;
}

function openingFor(hostname: string): string {
  const digest = sha256(new TextEncoder().encode(canonicalHost(hostname)));
  return `${PREFIX}${hex.encode(digest.subarray(0, 8))}-`;
}

/** A nonce that names the host dialled, so that this host cannot replay the login at another. */
export function audienceNonce(hostname: string): string {
  return openingFor(hostname) + encodeBase64Url(crypto.getRandomValues(new Uint8Array(18)));
}

export function createAudienceCheck(hostnames: readonly string[]): (nonce: string) => boolean {
  const openings = hostnames.map(openingFor);
  return (nonce) =>
    openings.length === 0 ||
    !nonce.startsWith(PREFIX) ||
    openings.some((opening) => nonce.startsWith(opening));
}
