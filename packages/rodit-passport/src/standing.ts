import { isIdclawError } from '@idclaw/error-envelope';
import { type PublicProfile, publicProfile } from './identity.js';
import { isLive, type Passport } from './passport.js';
import type { Trust } from './trust.js';

/** Knows whom an administrator has suspended. It throws `SERVICE_UNAVAILABLE` if it cannot tell. */
export interface SuspensionCheck {
  /**
   * With `afterStoreCall`, a "no" may be as old as the store's last answer to this process, which
   * saves a round trip. Pass it only just after another call to the same store.
   */
  isSuspended(tokenId: string, options?: { afterStoreCall?: boolean }): Promise<boolean>;
}

/**
 * The first of these that is true:
 * - `suspended`: by an administrator
 * - `invalid`: it has no metadata, or its dates are unreadable
 * - `untrusted`: no issuer of this deployment signed it
 * - `revoked`: in DNS
 * - `expired`, or `not-yet-valid`
 * - `unknown`: a check that the answer depends on is unavailable
 * - `active`
 */
export type PassportState =
  | 'suspended'
  | 'invalid'
  | 'untrusted'
  | 'revoked'
  | 'expired'
  | 'not-yet-valid'
  | 'unknown'
  | 'active';

export interface ProfileWithState extends PublicProfile {
  state: PassportState;
}

interface Judges {
  trust: Trust;
  suspensions?: SuspensionCheck;
  /** Unix milliseconds. Default: the present. */
  now?: number;
}

async function stateOf(
  passport: Passport,
  isSuspended: Promise<boolean> | undefined,
  { trust, now = Date.now() }: Judges,
): Promise<PassportState> {
  const { tokenId, hasMetadata, notBefore, notAfter } = passport;
  let isKnown = true;
  const holds = (check?: Promise<boolean>) =>
    check?.catch((error) => {
      if (!isIdclawError(error, 'SERVICE_UNAVAILABLE')) throw error;
      isKnown = false;
    });

  if (await holds(isSuspended)) return 'suspended';
  if (!hasMetadata || Number.isNaN(notBefore) || Number.isNaN(notAfter)) return 'invalid';
  if (await holds(trust.kinship(passport).then((kin) => kin === 'stranger'))) return 'untrusted';
  if (await holds(trust.isRevoked(tokenId))) return 'revoked';
  if (!isLive(passport, now)) return now < (notBefore ?? 0) ? 'not-yet-valid' : 'expired';
  return isKnown ? 'active' : 'unknown';
}

/**
 * Gives each passport's public profile with its state. That is for display, and admits nobody.
 *
 * @example
 * const [profile] = await profilesWithState([passport], { trust, suspensions });
 * profile.state; // 'active'
 */
export function profilesWithState(
  passports: readonly Passport[],
  judges: Judges,
): Promise<ProfileWithState[]> {
  const { suspensions } = judges;
  // One round trip to the store serves the whole page.
  const first = passports[0] && suspensions?.isSuspended(passports[0].tokenId);
  const isSuspended = ({ tokenId }: Passport) =>
    suspensions && first?.then(() => suspensions.isSuspended(tokenId, { afterStoreCall: true }));
  return Promise.all(
    passports.map(async (passport) => ({
      ...publicProfile(passport),
      state: await stateOf(passport, isSuspended(passport), judges),
    })),
  );
}

/**
 * As `profilesWithState`, for one passport.
 *
 * @example
 * const { state, notAfter } = await profileWithState(passport, { trust, suspensions });
 */
export async function profileWithState(
  passport: Passport,
  judges: Judges,
): Promise<ProfileWithState> {
  const isSuspended = judges.suspensions?.isSuspended(passport.tokenId);
  return { ...publicProfile(passport), state: await stateOf(passport, isSuspended, judges) };
}
