import { newUlid } from '@idclaw/error-envelope';
import { hex } from '@scure/base';
import type { AuthSettings } from '../auth-options.js';
import type { CheckedLogin } from '../login/check-login.js';
import { claimsFor, seconds } from '../token/claims.js';
import { signJwt } from '../token/jwt.js';

const MAX_SESSIONS_PER_PASSPORT = 1000;

/** Stores a session for a login that has passed, and gives its first JWT. */
export async function openSession(
  { own, passport, key }: CheckedLogin,
  { registry, sessions, sessionTtlSeconds, credentials: { signer }, clock }: AuthSettings,
): Promise<string> {
  const tenure = await registry.tenureOf?.(passport);
  const now = clock();
  const end = Math.min(
    now + sessionTtlSeconds * 1000,
    own.notAfter ?? Infinity,
    passport.notAfter ?? Infinity,
  );
  const session = {
    id: `sess_${passport.tokenId}_${newUlid()}`,
    tokenId: passport.tokenId,
    ownerId: passport.ownerId,
    publicKey: hex.encode(key),
    // An instance whose clock is ahead of ours may have dated the change of owner.
    createdAt: Math.max(now, tenure?.since ?? 0),
    expiresAt: seconds(end) * 1000,
    lastAccessedAt: now,
  };
  await sessions.open(session, MAX_SESSIONS_PER_PASSPORT);
  return signJwt(await claimsFor({ own, passport, session, status: 'new' }, signer, now), signer);
}
