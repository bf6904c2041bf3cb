import { IdclawError } from '@idclaw/error-envelope';
import { isTokenId } from '@idclaw/rodit-passport';

/** A DID of a passport, taken apart. */
export interface PassportDid {
  method: 'rodit' | 'web';
  tokenId: string;
}

const RODIT_DID = /^did:rodit:([a-z]{12})$/;
const WEB_DID = /^did:web:([\w.%-]{1,300}):token:([a-z]{12})$/;

export function originUrl(origin: string): URL {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url;
  throw new TypeError('origin must be an http or https URL, such as https://id.example.com.');
}

const didHost = (origin: string) => encodeURIComponent(originUrl(origin).host);

function checked(tokenId: string): string {
  if (isTokenId(tokenId)) return tokenId;
  throw new IdclawError('INVALID_DID', 'A passport id is 12 lower-case letters.');
}

/**
 * Formats a passport's `did:rodit`. A malformed id throws `INVALID_DID`.
 *
 * @example
 * roditDid('cdcqsfbrsncj'); // 'did:rodit:cdcqsfbrsncj'
 */
export function roditDid(tokenId: string): string {
  return `did:rodit:${checked(tokenId)}`;
}

/**
 * Formats a passport's `did:web` on the server at `origin`. A malformed id throws `INVALID_DID`.
 *
 * @example
 * webDid('cdcqsfbrsncj', 'http://localhost:3000'); // 'did:web:localhost%3A3000:token:cdcqsfbrsncj'
 */
export function webDid(tokenId: string, origin: string): string {
  return `did:web:${didHost(origin)}:token:${checked(tokenId)}`;
}

/**
 * Reads a `did:rodit`, or a `did:web` whose host is that of `origin`. All else throws `INVALID_DID`.
 *
 * @example
 * parseDid('did:rodit:cdcqsfbrsncj'); // { method: 'rodit', tokenId: 'cdcqsfbrsncj' }
 */
export function parseDid(did: unknown, { origin }: { origin?: string } = {}): PassportDid {
  const ownHost = origin === undefined ? undefined : didHost(origin);
  const text = typeof did === 'string' ? did : '';
  const [, roditId] = RODIT_DID.exec(text) ?? [];
  if (roditId) return { method: 'rodit', tokenId: roditId };

  // Hosts are compared still encoded, so an escape can never turn into a separator.
  const [, host, webId] = WEB_DID.exec(text) ?? [];
  if (webId && host?.toLowerCase() === ownHost?.toLowerCase()) {
    return { method: 'web', tokenId: webId };
  }
  const forms = ownHost ? `did:rodit:<id> or did:web:${ownHost}:token:<id>` : 'did:rodit:<id>';
  throw new IdclawError('INVALID_DID', `Expected ${forms}, where <id> is 12 lower-case letters.`);
}
