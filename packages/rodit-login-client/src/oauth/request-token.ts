import {
  CLIENT_ASSERTION_TYPE,
  type OAuthClient,
  signClientAssertion,
} from '@idclaw/rodit-oauth/client';
import { isJwt } from '../log-in.js';
import { invalidReply } from '../reply.js';
import type { Transport } from '../transport.js';
import { oauthJsonOf } from './oauth-reply.js';
import type { AccessToken } from './token-cache.js';

export interface TokenEndpoint {
  issuer: string;
  transport: Transport;
}

export async function requestToken(
  { issuer, transport }: TokenEndpoint,
  client: OAuthClient,
  wanted: { resource: string; scope: string },
): Promise<AccessToken> {
  const form = new URLSearchParams({
    grant_type: 'client_credentials',
    resource: wanted.resource,
    ...(wanted.scope && { scope: wanted.scope }),
    client_assertion_type: CLIENT_ASSERTION_TYPE,
    client_assertion: await signClientAssertion(client, { issuer }),
  });
  const askedAt = Date.now();
  const answer = await transport.send({ method: 'POST', path: '/oauth/token', form });
  const reply = oauthJsonOf(answer, transport.url);
  const { access_token: accessToken, expires_in: seconds, scope = wanted.scope } = reply;
  if (!isJwt(accessToken) || typeof seconds !== 'number' || typeof scope !== 'string') {
    throw invalidReply("The server's reply holds no access token with a lifetime.");
  }
  // The issuer counts from the start of the current second.
  const expiresAt = askedAt + (seconds - 1) * 1000;
  return { accessToken, scopes: scope.split(' ').filter(Boolean), expiresAt };
}
