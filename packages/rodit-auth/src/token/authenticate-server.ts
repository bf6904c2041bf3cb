import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, findSigningKey } from '@idclaw/near-keys';
import {
  isLive,
  isTokenId,
  type Passport,
  type Registry,
  type Trust,
} from '@idclaw/rodit-passport';
import { decodeJwt } from 'jose';
import { isoOfSeconds, loginText } from '../login/sign-login.js';
import { type Claims, siteOf } from './claims.js';
import { createJwtReader } from './jwt.js';

const CLOCK_TOLERANCE_SECONDS = 30;

const notAuthentic = (reason: string) =>
  new IdclawError('SERVER_NOT_AUTHENTIC', `The server did not prove who it is: ${reason}.`);

function claimedServer(jwt: string) {
  try {
    const { rodit_id: tokenId, iat, rodit_idsignature: text } = decodeJwt<Claims>(jwt);
    const signature = decodeBase64(text);
    if (isTokenId(tokenId) && signature) {
      return { tokenId, signature, signedText: loginText(tokenId, isoOfSeconds(iat)) };
    }
  } catch {
    // The cause could quote the JWT.
  }
  throw notAuthentic('its JWT does not name and sign for a passport');
}

/**
 * Checks who issued a JWT: the current owner of a live passport of one's own family that names the
 * origin dialled. It resolves to that passport, or throws `SERVER_NOT_AUTHENTIC`.
 *
 * @param options.serverTokenId - The only passport that passes. Without it, so does that of any
 * client of the family that names the same origin.
 * @example
 * const server = await authenticateServer(jwt, { url: baseUrl, registry, trust, serverTokenId });
 */
export async function authenticateServer(
  jwt: string,
  options: { url: string; registry: Registry; trust: Trust; serverTokenId?: string; now?: number },
): Promise<Passport> {
  const { url, registry, trust, now = Date.now() } = options;
  const pinned = options.serverTokenId?.toLowerCase();
  if (pinned !== undefined && !isTokenId(pinned)) {
    throw new TypeError("serverTokenId is a passport's id, which is 12 letters.");
  }
  const { tokenId, signature, signedText } = claimedServer(jwt);
  if (pinned && tokenId !== pinned) throw notAuthentic(`its passport is ${tokenId}, not ${pinned}`);
  const passport = await registry.passport(tokenId);
  if (!passport) throw notAuthentic('its passport does not exist');

  const key = await findSigningKey(
    signature,
    signedText,
    await registry.ownerKeys(passport.ownerId),
  );
  const times = { currentDate: new Date(now), clockTolerance: CLOCK_TOLERANCE_SECONDS };
  if (!key || !(await createJwtReader(key)(jwt, times))) {
    throw notAuthentic("its JWT is expired, or not signed by its passport's owner");
  }
  if (!isLive(passport, now) || (await trust.isRevoked(tokenId))) {
    throw notAuthentic('its passport is expired, revoked or not valid yet');
  }
  if ((await trust.kinship(passport)) === 'stranger') {
    throw notAuthentic('its passport is of another family');
  }
  if (siteOf(passport.metadata.subjectuniqueidentifier_url) !== siteOf(url)) {
    throw notAuthentic('its passport names another origin');
  }
  return passport;
}
