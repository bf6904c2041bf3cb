import { createPublicKey } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parsePrivateKey } from '@idclaw/near-keys';
import { privateJwk, signClientAssertion } from '@idclaw/rodit-oauth/client';
import { createRemoteJWKSet, decodeProtectedHeader, importJWK, jwtVerify } from 'jose';
import jsonwebtoken from 'jsonwebtoken';
import * as oauth from 'oauth4webapi';
import * as openid from 'openid-client';
import { afterAll, expect, test } from 'vitest';
import { startTestServer } from '../../../../test-support/server.js';
import { NOTES, scopesFile, tokensAt } from './requests.js';

const server = await startTestServer({
  OAUTH_SCOPES_FILE: scopesFile({ [NOTES]: { 'notes:read': ['*'] } }),
});
afterAll(() => server.close());
const holder = await server.credentials('admin');
const tokenId = (await server.client(holder).login()).tokenId;
const saved = JSON.parse(await readFile(join(server.dataDir, 'credentials/admin.json'), 'utf8'));
const key = await importJWK(await privateJwk(parsePrivateKey(saved.private_key)), 'EdDSA');

async function tokenByDiscovery(algorithm = 'oidc') {
  const options = { algorithm, execute: [openid.allowInsecureRequests] };
  const authentication = openid.PrivateKeyJwt(key);
  const config = await openid.discovery(new URL(server.url), tokenId, {}, authentication, options);
  const reply = await openid.clientCredentialsGrant(config, { resource: NOTES });
  return { ...reply, metadata: config.serverMetadata() };
}

test('the key is made once, at the first need, for its owner alone', async () => {
  const path = join(server.dataDir, 'oauth-keys.json');
  expect(existsSync(path)).toBe(false);
  const replies = await Promise.all(
    Array.from({ length: 5 }, () => server.call('GET', '/.well-known/jwks.json')),
  );
  expect(new Set(replies.map(({ text }) => text)).size).toBe(1);
  expect(replies[0].json.keys.map((jwk) => Object.keys(jwk).sort())).toEqual([
    ['alg', 'e', 'kid', 'kty', 'n', 'use'],
  ]);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test.each(['oidc', 'oauth2'])('openid-client gets a token by %s discovery', async (algorithm) => {
  expect(await tokenByDiscovery(algorithm)).toMatchObject({
    token_type: 'bearer',
    expires_in: 300,
    scope: 'notes:read',
  });
});

test('jsonwebtoken and oauth4webapi verify it, for its own resource alone', async () => {
  const { access_token: token, metadata } = await tokenByDiscovery();
  const [jwk] = (await server.call('GET', '/.well-known/jwks.json')).json.keys;
  expect(decodeProtectedHeader(token)).toEqual({ alg: 'RS256', typ: 'at+jwt', kid: jwk.kid });
  const publicKey = createPublicKey({ key: jwk, format: 'jwk' });
  const verify = (audience) =>
    jsonwebtoken.verify(token, publicKey, { algorithms: ['RS256'], issuer: server.url, audience });
  const claims = verify(NOTES);
  expect(claims).toEqual({
    iss: server.url,
    sub: tokenId,
    client_id: tokenId,
    aud: NOTES,
    iat: expect.any(Number),
    exp: claims.iat + 300,
    jti: expect.any(String),
    scope: 'notes:read',
    owner: holder.accountId,
  });
  expect(() => verify('https://other.example')).toThrow(/audience/);

  const request = new Request(NOTES, { headers: { authorization: `Bearer ${token}` } });
  const validate = (audience) =>
    oauth.validateJwtAccessToken(metadata, request, audience, {
      [oauth.allowInsecureRequests]: true,
    });
  expect(await validate(NOTES)).toEqual(claims);
  await expect(validate('https://other.example')).rejects.toThrow(/aud/);
});

test("an outside verifier checks an agent's own JWT with the passport's key set", async () => {
  const keys = createRemoteJWKSet(new URL(`${server.url}/token/${tokenId}/jwks.json`));
  const agent = { tokenId, signer: holder.signer };
  const jwt = await signClientAssertion(agent, { issuer: 'https://vault.example' });
  expect((await jwtVerify(jwt, keys)).payload.sub).toBe(tokenId);
  await jwtVerify(await tokensAt(server).assertion(agent, {}, { alg: 'Ed25519' }), keys);
});

test('discovery names the public origin, whatever host was dialled', async () => {
  const issuer = 'https://id.example';
  const behindProxy = await startTestServer({ PUBLIC_URL: `${issuer}/` });
  const { json } = await behindProxy.call('GET', '/.well-known/openid-configuration');
  const other = await behindProxy.call('GET', '/.well-known/oauth-authorization-server');
  const authorize = await behindProxy.call('GET', '/oauth/authorize?response_type=code');
  await behindProxy.close();
  expect(json).toEqual({
    issuer,
    token_endpoint: `${issuer}/oauth/token`,
    jwks_uri: `${issuer}/.well-known/jwks.json`,
    authorization_endpoint: `${issuer}/oauth/authorize`,
    grant_types_supported: ['client_credentials'],
    token_endpoint_auth_methods_supported: ['private_key_jwt'],
    token_endpoint_auth_signing_alg_values_supported: ['EdDSA', 'Ed25519'],
    response_types_supported: [],
    id_token_signing_alg_values_supported: ['RS256'],
    subject_types_supported: ['public'],
  });
  expect(other.json).toEqual(json);
  expect([authorize.status, authorize.json.error]).toEqual([400, 'unsupported_response_type']);
});
