import { type Passport, publicProfile } from '@idclaw/rodit-passport';
import { facts } from '../../shell/output.js';
import { describeFace } from '../directory/describe-face.js';

export const describeLimit = (maxRequests: number, windowSeconds: number) =>
  maxRequests > 0 && windowSeconds > 0 ? `${maxRequests} requests in ${windowSeconds} s` : 'none';

export function describePassport(passport: Passport) {
  const { metadata, dn } = passport;
  const profile = publicProfile(passport);
  const notBefore = passport.notBefore === null ? null : metadata.not_before;
  const limits = {
    maxRequests: Number(metadata.max_requests),
    windowSeconds: Number(metadata.maxrq_window),
  };
  const lines = facts({
    Id: profile.tokenId,
    Name: profile.displayName,
    Creature: profile.creature,
    Face: describeFace(profile.face),
    Starts: notBefore,
    Expires: profile.notAfter ?? 'never',
    Limit: describeLimit(limits.maxRequests, limits.windowSeconds),
    Webhook: profile.webhookUrl,
    Owner: profile.ownerAccountId,
  });
  return { json: { ...profile, notBefore, limits, dn }, lines };
}
