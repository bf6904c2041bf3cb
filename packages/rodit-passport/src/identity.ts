import { IdclawError } from '@idclaw/error-envelope';
import { decodeFace, type Face } from '@idclaw/facial-tokenid';
import { type Dn, dnPairs, valuesOf } from './parse-dn.js';
import { isTokenId, type Metadata, type Passport } from './passport.js';
import type { Registry } from './registry.js';

/**
 * The warning that goes with anything taken from a DN.
 *
 * @example
 * const reply = { ...publicProfile(passport), disclaimer: SELF_DECLARED };
 */
export const SELF_DECLARED =
  'Names, creature, contacts and pictures are self-declared. Nobody has checked them.';

/** What anyone may see of a passport. It has no tax or address field. */
export interface PublicProfile {
  tokenId: string;
  did: string;
  ownerAccountId: string;
  displayName: string | null;
  creature: string | null;
  contactUris: string[];
  avatarUrl: string | null;
  emojiUrl: string | null;
  webhookUrl: string | null;
  face: Face | null;
  /** A date, `null` if the passport never expires, or `unreadable`. */
  notAfter: string | null;
}

type DnInfo = Pick<
  Dn,
  'raw' | 'contactUri' | 'nameNotSharedWithFamily' | 'nameSharedWithFamily' | 'displayName'
> & { attributes: Dn['allAttributes'] };

/** All of a passport, as its holder sees it. */
export interface OwnIdentity {
  tokenId: string;
  ownerAccountId: string;
  dn: Dn | null;
  face: Face | null;
  notAfter: string | null;
  metadata: Metadata & { userselected_dn_info: DnInfo | null };
}

function headline({ tokenId, ownerId, notAfter, metadata }: Passport) {
  // Whoever mints a passport can write anything here, and readers take it for a fact.
  const end = Number.isNaN(notAfter) ? 'unreadable' : metadata.not_after;
  return {
    tokenId,
    ownerAccountId: ownerId,
    face: decodeFace(tokenId),
    notAfter: notAfter === null ? null : end,
  };
}

/**
 * The part of a passport that needs no login to see.
 *
 * @example
 * publicProfile(passport).displayName;
 */
export function publicProfile(passport: Passport): PublicProfile {
  const { tokenId, dn, metadata } = passport;
  return {
    ...headline(passport),
    did: `did:rodit:${tokenId}`,
    displayName: dn?.displayName ?? null,
    creature: dn?.creature ?? null,
    contactUris: valuesOf('contactUri', dnPairs(metadata.userselected_dn)).filter(Boolean),
    avatarUrl: dn?.avatarUrl ?? null,
    emojiUrl: dn?.emojiUrl ?? null,
    webhookUrl: metadata.webhook_url || null,
  };
}

/**
 * A passport in the shape of `GET /api/me/identity`.
 *
 * @example
 * ownIdentity(passport).metadata.max_requests;
 */
export function ownIdentity(passport: Passport): OwnIdentity {
  const { dn, metadata } = passport;
  const info = dn && {
    raw: dn.raw,
    attributes: dn.allAttributes,
    contactUri: dn.contactUri,
    nameNotSharedWithFamily: dn.nameNotSharedWithFamily,
    nameSharedWithFamily: dn.nameSharedWithFamily,
    displayName: dn.displayName,
  };
  return { ...headline(passport), dn, metadata: { ...metadata, userselected_dn_info: info } };
}

/**
 * Looks up an id that a person typed, in any case. It throws `INVALID_PARAMETER` for a malformed
 * id and `IDENTITY_NOT_FOUND` for an unknown one.
 *
 * @example
 * const passport = await requirePassport(registry, 'CDCQSFBRSNCJ');
 */
export async function requirePassport(registry: Registry, id: string): Promise<Passport> {
  const tokenId = id.toLowerCase();
  if (!isTokenId(tokenId))
    throw new IdclawError('INVALID_PARAMETER', 'A passport id is 12 letters.');
  const passport = await registry.passport(tokenId);
  if (passport) return passport;
  throw new IdclawError('IDENTITY_NOT_FOUND', `No passport has the id ${tokenId}.`, {
    details: { tokenId },
  });
}
