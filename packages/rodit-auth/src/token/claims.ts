import { newUlid } from '@idclaw/error-envelope';
import { encodeBase64Url, type Signer } from '@idclaw/near-keys';
import type { Passport } from '@idclaw/rodit-passport';
import { canonicalHost } from '../login/audience.js';
import { isoOfSeconds, loginText } from '../login/sign-login.js';
import type { Session } from '../session-store.js';

const DEFAULT_DURATION_SECONDS = 3600;

export const seconds = (milliseconds: number) => Math.floor(milliseconds / 1000);

/** A URL's scheme and host. The port is left out, as existing clients leave it out. */
export function siteOf(url: string): string {
  if (!URL.canParse(url)) return url;
  const { protocol, hostname } = new URL(url);
  return `${protocol}//${canonicalHost(hostname)}`;
}

export interface Grant {
  own: Passport;
  passport: Passport;
  session: Session;
  status: 'new' | 'renewed_full_verification';
}

export type Claims = Awaited<ReturnType<typeof claimsFor>>;

const lastSigned = new WeakMap<Signer, { tokenId: string; iat: number; signature: string }>();

/** The JWTs of one second all carry the same one. */
async function idSignatureOf(signer: Signer, tokenId: string, iat: number): Promise<string> {
  const last = lastSigned.get(signer);
  if (last?.tokenId === tokenId && last.iat === iat) return last.signature;
  const signature = encodeBase64Url(await signer.sign(loginText(tokenId, isoOfSeconds(iat))));
  lastSigned.set(signer, { tokenId, iat, signature });
  return signature;
}

/** Existing clients check these claims. `aud`, `rodit_id` and `rodit_owner` name the server. */
export async function claimsFor(grant: Grant, signer: Signer, now: number) {
  const { own, passport, session, status } = grant;
  const { metadata } = passport;
  const iat = seconds(now);
  const duration = Math.floor(Number(own.metadata.jwt_duration));
  const ownUrl = own.metadata.subjectuniqueidentifier_url;
  const callerUrl = metadata.subjectuniqueidentifier_url;
  return {
    iss: callerUrl,
    sub: `${metadata.serviceprovider_id};sub=${passport.tokenId}`,
    aud: own.ownerId,
    iat,
    nbf: seconds(own.notBefore ?? 0),
    exp: Math.min(
      iat + (duration > 0 ? duration : DEFAULT_DURATION_SECONDS),
      seconds(session.expiresAt),
    ),
    jti: `jti${newUlid()}`,
    session_id: session.id,
    session_iat: seconds(session.createdAt),
    session_exp: seconds(session.expiresAt),
    session_status: status,
    rodit_id: own.tokenId,
    rodit_owner: own.ownerId,
    rodit_idsignature: await idSignatureOf(signer, own.tokenId, iat),
    rodit_maxrequests: metadata.max_requests,
    rodit_maxrqwindow: metadata.maxrq_window,
    rodit_permissionedroutes: metadata.permissioned_routes,
    rodit_webhookurl: metadata.webhook_url,
    rodit_webhookcidr: metadata.webhook_cidr,
    rodit_allowedcidr: metadata.allowed_cidr,
    rodit_allowediso3166list: metadata.allowed_iso3166list,
    rodit_subjectuniqueidentifier_url: siteOf(ownUrl) === siteOf(callerUrl) ? null : ownUrl,
  };
}
