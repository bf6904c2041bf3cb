import { parsePassportDate } from './dates.js';
import { type Dn, parseDn } from './parse-dn.js';

/**
 * The names of a token's 15 metadata strings.
 *
 * @example
 * METADATA_FIELDS.every((name) => typeof metadata[name] === 'string');
 */
export const METADATA_FIELDS = [
  'openapijson_url',
  'not_after',
  'not_before',
  'max_requests',
  'maxrq_window',
  'webhook_url',
  'webhook_cidr',
  'userselected_dn',
  'allowed_cidr',
  'allowed_iso3166list',
  'jwt_duration',
  'permissioned_routes',
  'subjectuniqueidentifier_url',
  'serviceprovider_id',
  'serviceprovider_signature',
] as const;

export type Metadata = Record<(typeof METADATA_FIELDS)[number], string>;

/** A token as the contract returns it. */
export interface Token {
  token_id: string;
  owner_id: string;
  metadata?: Record<string, unknown> | null;
}

/** A token, parsed once. */
export interface Passport {
  readonly tokenId: string;
  readonly ownerId: string;
  /** False for a token without metadata, which is never live. */
  readonly hasMetadata: boolean;
  /** A string that the token lacks is empty. */
  readonly metadata: Readonly<Metadata>;
  /** Unix milliseconds; `null` for no bound; `NaN` if unreadable. */
  readonly notBefore: number | null;
  readonly notAfter: number | null;
  readonly dn: Dn | null;
}

/**
 * Tells whether text has the form of a passport's id, whatever its facial checksum.
 *
 * @example
 * isTokenId('cdcqsfbrsncj'); // true
 */
export function isTokenId(text: unknown): text is string {
  return typeof text === 'string' && /^[a-z]{12}$/.test(text);
}

/**
 * Parses a token. It never throws on what the metadata holds.
 *
 * @example
 * readPassport(token).dn?.displayName;
 */
export function readPassport(token: Token): Passport {
  const textOf = (value: unknown) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const metadata = Object.fromEntries(
    METADATA_FIELDS.map((name) => [name, textOf(token.metadata?.[name])]),
  ) as Metadata;
  // A date of another type has no text, and must not pass for "no bound".
  const boundOf = (name: 'not_before' | 'not_after') =>
    metadata[name] === '' && (token.metadata?.[name] ?? '') !== ''
      ? Number.NaN
      : parsePassportDate(metadata[name]);
  return {
    tokenId: token.token_id,
    ownerId: token.owner_id,
    hasMetadata: Object.values(metadata).some(Boolean),
    metadata,
    notBefore: boundOf('not_before'),
    notAfter: boundOf('not_after'),
    dn: parseDn(metadata.userselected_dn),
  };
}

/**
 * Tells whether a moment lies inside the passport's dates, both ends included.
 *
 * @example
 * isLive(passport, Date.now());
 */
export function isLive({ hasMetadata, notBefore, notAfter }: Passport, now: number): boolean {
  return hasMetadata && now >= (notBefore ?? now) && now <= (notAfter ?? now);
}
