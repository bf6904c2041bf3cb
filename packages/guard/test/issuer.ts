import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { onTestFinished } from 'vitest';
import { onLoopback } from '../../../test-support/proxy.js';

export const ADA = 'cdcqsfbrsncj';
export const RESOURCE = 'https://notes.example';

async function newKey(kid) {
  const { privateKey, publicKey } = await generateKeyPair('RS256', { extractable: true });
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid, use: 'sig' } };
}
export const [FIRST, SECOND] = await Promise.all([newKey('first'), newKey('second')]);

/** Publishes `keys` and signs tokens. While `fault` is set, that handler answers instead. */
export async function startIssuer() {
  const server = createServer((request, response) => {
    issuer.requests++;
    if (issuer.fault) return issuer.fault(response);
    if (request.url !== '/.well-known/jwks.json') return response.writeHead(404).end();
    response.end(JSON.stringify({ keys: issuer.keys.map(({ jwk }) => jwk) }));
  });
  const { port, close } = await onLoopback(server);
  onTestFinished(close);
  const url = `http://127.0.0.1:${port}`;

  function sign(claims = {}, header = {}, key = FIRST) {
    const iat = Math.floor(Date.now() / 1000);
    const usual = { iss: url, sub: ADA, client_id: ADA, aud: RESOURCE, owner: 'ada.test' };
    return new SignJWT({ ...usual, iat, exp: iat + 300, jti: randomUUID(), ...claims })
      .setProtectedHeader({ alg: 'RS256', typ: 'at+jwt', kid: key.kid, ...header })
      .sign(key.privateKey);
  }
  const issuer = { url, close, sign, keys: [FIRST], requests: 0, fault: undefined };
  return issuer;
}
