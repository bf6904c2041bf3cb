import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signDelegation } from '@idclaw/hola-codec';
import { encodeBase64Url, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { readGrant, signGrant } from '@idclaw/rodit-oauth/client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveCli } from '../test-support/cli.js';
import { startReceiver } from '../test-support/receiver.js';

// Only ever named in a grant, and never dialled.
const NOTES = 'https://notes.example';
const newSigner = () => signerFromSeed(randomSeed());
const termsFor = (delegateId, more = {}) => ({
  delegateId,
  publicKey: newSigner().publicKey,
  resources: [NOTES],
  scope: 'read',
  expiresAt: new Date(Date.now() + 3_600_000),
  ...more,
});

let server;
let scout;
let client;
beforeAll(async () => {
  server = await serveCli();
  scout = await server.credentials('scout');
  client = server.client(scout);
});
afterAll(() => server?.stop());

const renew = (name, options) =>
  server.run(`delegate renew ${name} --as scout --expires 2h --json`, options);
const listed = async (id) =>
  (await client.delegations()).delegations.find(({ delegateId }) => delegateId === id);

function editFile(name, delegation) {
  const path = join(server.dataDir, 'credentials', `${name}.json`);
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), delegation }));
}

test('a grant that replaced a record is renewed as a grant', async () => {
  const terms = termsFor('demoted');
  await client.delegate(terms);
  await client.revokeDelegation('demoted');
  await client.grant(terms);
  expect(JSON.parse((await renew('demoted')).stdout)).toHaveProperty('grant');
  expect((await listed('DEMOTED')).records.map(({ status }) => status)).toEqual(['revoked']);
});

test('a subagent gets no record by writing one into its file', async () => {
  await server.run(`delegate create sly --as scout --for ${NOTES} --expires 1h`);
  const { signer } = await server.credentials('sly');
  const own = { delegateId: 'sly2', publicKey: signer.publicKey };
  editFile('sly', await signDelegation({ tokenId: scout.tokenId, signer }, own));
  const { code, stdout, stderr } = await renew('sly');
  expect([code, stdout + stderr]).toEqual([2, expect.stringContaining('did not sign')]);
  expect(await listed('SLY2')).toBeUndefined();
});

test("a subagent's file that holds another's record revives nobody else", async () => {
  await server.run('delegate create helper --as scout');
  editFile('helper', await client.delegate(termsFor('banned')));
  await client.revokeDelegation('banned');
  expect(JSON.parse((await renew('helper')).stdout).delegateId).toBe('helper');
  expect((await listed('BANNED')).records.map(({ status }) => status)).toEqual(['revoked']);
});

test("a record in a file is renewed after the parent's key has changed", async () => {
  await server.run('delegate create old-hand --as scribe');
  expect((await server.run('key rotate --as scribe')).code).toBe(0);
  expect((await server.run('delegate renew old-hand --as scribe')).code).toBe(0);
});

describe('a server that falsifies its list', () => {
  /** Renews through a proxy that edits the list, and gives what the parent signed. */
  async function renewListedAs(name, summary) {
    const proxy = await startReceiver(async (response, { method, path, headers, body }) => {
      const isList = path.startsWith('/api/delegations');
      const reply = isList
        ? Response.json({ delegations: [summary], nextCursor: null })
        : await fetch(server.url + path, { method, headers, body: body || undefined });
      response.writeHead(reply.status, { 'content-type': 'application/json' });
      response.end(await reply.text());
    });
    const { code } = await renew(name, { env: { IDENTYCLAW_BASE_URL: proxy.url } });
    const asked = proxy.received.filter(({ path }) => path.startsWith('/api/delegations'));
    expect(asked[0].method).toBe('GET');
    return { code, signed: asked.slice(1).map(({ body }) => JSON.parse(body)) };
  }

  test('cannot change the key or the limits of a grant', async () => {
    const terms = termsFor('far');
    await client.grant(terms);
    const { grants, ...summary } = await listed('FAR');
    const publicKey = encodeBase64Url(newSigner().publicKey);
    const wider = { ...grants[0], publicKey, scopes: ['write'] };
    const { signed } = await renewListedAs('far', { ...summary, grants: [wider] });
    expect(signed.map(({ grant }) => readGrant(grant))).toMatchObject([
      { publicKey: terms.publicKey, scopes: ['read'] },
    ]);
  });

  test.each([
    ['of its own', () => signGrant({ ...scout, signer: newSigner() }, termsFor('near'))],
    ['of another subagent', () => signGrant(scout, termsFor('other'))],
    [
      'of another passport',
      () => signGrant({ ...scout, tokenId: 'cdcqsfbrsncj' }, termsFor('near')),
    ],
  ])('cannot have a grant %s signed', async (_, make) => {
    await client.grant(termsFor('near'));
    const { grants, ...summary } = await listed('NEAR');
    const swapped = { ...summary, grants: [{ ...grants[0], jwt: await make() }] };
    expect(await renewListedAs('near', swapped)).toMatchObject({ signed: [] });
  });

  test.each([
    ['of its own', () => signDelegation({ ...scout, signer: newSigner() }, termsFor('x'))],
    ['of another subagent', () => signDelegation(scout, termsFor('other'))],
    [
      'of another passport',
      () => signDelegation({ ...scout, tokenId: 'cdcqsfbrsncj' }, termsFor('x')),
    ],
  ])('cannot have a record %s signed', async (_, make) => {
    const summary = { delegateId: 'X', records: [await make()] };
    expect(await renewListedAs('x', summary)).toEqual({ code: 2, signed: [] });
  });
});
