import { IdclawError } from '@idclaw/error-envelope';
import { createAdmission } from '@idclaw/rodit-auth';
import type { JWK } from 'jose';
import { type PublicJwk, publicJwk } from '../jwt/jwk.js';
import { randomJwtId } from '../jwt/signed-jwt.js';
import { createTokenSigner } from '../keys/token-signer.js';
import { asOutage, authenticateClient } from './authenticate-client.js';
import { DEFAULT_TOKEN_TTL_SECONDS, type IssuerOptions } from './issuer-options.js';
import { type IssuerMetadata, metadataOf, TOKEN_PATH } from './metadata.js';
import { readTokenRequest } from './read-token-request.js';
import { datesFor, requireGrantedResource, scopesFor } from './token-terms.js';

export interface TokenReply {
  access_token: string;
  token_type: 'Bearer';
  expires_in: number;
  /** Absent if the token has none. */
  scope?: string;
}

/** The serving side of OAuth. Each refusal is an `IdclawError`, which `oauthFailure` renders. */
export interface Issuer {
  /** The discovery document. It fails while there are no keys, as all that it points to would. */
  metadata(): Promise<IssuerMetadata>;
  /** The keys that verify access tokens. */
  jwks(): Promise<{ keys: JWK[] }>;
  /** The owner's keys, or none for a passport that could not log in. */
  passportJwks(tokenId: string): Promise<{ keys: PublicJwk[] }>;
  /** Takes the form of a token request, unchecked: `URLSearchParams`, or a parsed object. */
  token(
    form: unknown,
    from?: { address?: string },
  ): Promise<{ reply: TokenReply; tokenId: string }>;
}

/**
 * Sets up an issuer, which trades proof of a passport's key for an access token to one resource.
 *
 * @example
 * const issuer = createIssuer({ issuer: url, registry, credentials, store, keys });
 * const { reply } = await issuer.token(new URLSearchParams(body), { address });
 */
export function createIssuer(options: IssuerOptions): Issuer {
  const { issuer, clock = Date.now, tokenTtlSeconds = DEFAULT_TOKEN_TTL_SECONDS } = options;
  if (!/^https?:/.test(issuer) || !URL.canParse(issuer) || new URL(issuer).origin !== issuer) {
    throw new TypeError(
      'issuer is an origin with no closing slash, such as https://id.example.com.',
    );
  }
  if (!Number.isSafeInteger(tokenTtlSeconds) || tokenTtlSeconds < 1) {
    throw new TypeError('tokenTtlSeconds is a whole number above 0.');
  }
  const admission = createAdmission(options);
  const sign = createTokenSigner();

  return {
    async metadata() {
      await options.keys();
      return metadataOf(issuer);
    },

    jwks: async () => ({ keys: (await options.keys()).published(clock(), tokenTtlSeconds) }),

    async passportJwks(tokenId) {
      const holding = await admission.find(tokenId);
      if (!holding) throw new IdclawError('TOKEN_NOT_FOUND', 'No passport has this id.');
      const keys = await admission.admittedKeys(holding).catch((error) => {
        throw asOutage(error);
      });
      return { keys: await Promise.all(keys.map(publicJwk)) };
    },

    async token(form, { address } = {}) {
      // First, so that a server without keys says so, and spends no assertion.
      const [keys, table] = await Promise.all([options.keys(), options.scopes?.()]);
      const request = readTokenRequest(form);
      const client = await authenticateClient({ ...request, address }, admission, options);
      requireGrantedResource(request, client);
      const scopes = scopesFor(request, client, table);
      const { passport, grant } = client;
      // After the assertion is spent, so that copies of it cannot use up the quota.
      await admission.count(passport, TOKEN_PATH);

      const now = clock();
      const { iat, exp } = datesFor(client, tokenTtlSeconds, now);
      const { tokenId, ownerId } = passport;
      const scope = scopes.length > 0 && { scope: scopes.join(' ') };
      const claims = {
        iss: issuer,
        sub: tokenId,
        client_id: tokenId,
        aud: request.audience,
        iat,
        exp,
        jti: randomJwtId(),
        ...scope,
        owner: ownerId,
        ...(grant && { act: { sub: grant.delegateId } }),
      };
      const access_token = await sign(claims, keys.signing(now));
      const reply = {
        access_token,
        token_type: 'Bearer',
        expires_in: exp - iat,
        ...scope,
      } as const;
      return { reply, tokenId };
    },
  };
}
