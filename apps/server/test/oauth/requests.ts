import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeBase64Url, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { CLIENT_ASSERTION_TYPE, signClientAssertion } from '@idclaw/rodit-oauth/client';
import { decodeJwt } from 'jose';
import { scratchFolder } from '../../../../test-support/scratch.js';

export const NOTES = 'https://notes.example';
export const seconds = () => Math.floor(Date.now() / 1000);
export const newSigner = () => signerFromSeed(randomSeed());

export function formOf(client_assertion, fields = {}) {
  const all = {
    grant_type: 'client_credentials',
    resource: NOTES,
    client_assertion_type: CLIENT_ASSERTION_TYPE,
    client_assertion,
    ...fields,
  };
  const pairs = Object.entries(all).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, value]),
  );
  return new URLSearchParams(pairs);
}

/** A JWT with any header and claims, signed without the library. */
export async function jwtBy(signer, claims, header = {}) {
  const signed = [{ alg: 'EdDSA', ...header }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${encodeBase64Url(await signer.sign(Buffer.from(signed)))}`;
}

export function scopesFile(table, path = join(scratchFolder(), 'scopes.json')) {
  writeFileSync(path, typeof table === 'string' ? table : JSON.stringify(table));
  return path;
}

/** Ways to ask a server for a token. `outcome` is `200`, or the status and the OAuth error. */
export function tokensAt({ url, publicUrl: issuer = url }) {
  async function post(assertion, fields) {
    const body = formOf(assertion, fields);
    const response = await fetch(`${url}/oauth/token`, { method: 'POST', body });
    const { status, headers } = response;
    const json = await response.json();
    const claims = json.access_token && decodeJwt(json.access_token);
    return { headers, json, claims, outcome: `${status} ${json.error ?? ''}`.trim() };
  }
  return {
    post,
    ask: async (client, fields) => post(await signClientAssertion(client, { issuer }), fields),
    /** The least that a stock client sends, with any changes. */
    assertion({ tokenId, signer }, claims = {}, header = {}) {
      const usual = { iss: tokenId, sub: tokenId, aud: issuer, exp: seconds() + 60 };
      return jwtBy(signer, { ...usual, jti: crypto.randomUUID(), ...claims }, header);
    },
  };
}
