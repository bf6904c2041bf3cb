import { decodeFace, drawFace } from '@idclaw/facial-tokenid';
import { formatPublicKey } from '@idclaw/near-keys';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { callRaw } from '../../../../test-support/raw-http.js';
import { startNearServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';

const UNKNOWN = 'cdcqsfbrsncj';
const DN = [
  'NNSWF=Scout,NSWF=Owl,Creature=Bird,ContactURI=email:example.test:scout',
  'taxRes=QZ,taxPayer=private-code,address=private-street,inceptPlace=private-place',
].join(',');
let server;
let holder;
let jwt;
const minted = [];
beforeAll(async () => {
  server = await startNearServer({ NEAR_RPC_CACHE_TTL: '0' });
  holder = await server.enrol({ userselected_dn: DN, not_after: '2999-01-01' });
  minted.push(server.own.tokenId, holder.tokenId);
  jwt = await server.jwtOf(holder);
  for (let count = 0; count < 250; count++) {
    minted.push((await server.enrol()).tokenId);
    const root = { ...server.issuer.root, token_id: `${server.issuer.root.token_id}${count}` };
    if (count % 25 === 0) server.near.addToken(root);
  }
});
afterAll(() => server.close());

const get = (path) => server.call('GET', path, { jwt });
const getOpenly = (path) => server.call('GET', path);

describe('/api/agents', () => {
  test.each([7, 100])('fills pages of %i in mint order, at a fixed cost', async (limit) => {
    const seen = [];
    for (let cursor = ''; cursor !== null; ) {
      const before = server.near.requests;
      const { json } = await getOpenly(`/api/agents?limit=${limit}&cursor=${cursor}`);
      // Two reads are for the states: the server's passport and the root token. The first page also
      // notes the newest tokens, which a burn could move.
      expect(server.near.requests - before).toBeLessThanOrEqual(cursor ? 5 : 6);
      cursor = json.nextCursor;
      if (cursor !== null) expect(json.agents).toHaveLength(limit);
      seen.push(...json.agents.map(({ tokenId }) => tokenId));
    }
    expect(seen).toEqual(minted);
  });

  test.each([
    ['', 20],
    ['owner=nobody&__proto__=1', 20],
    ['limit=101', 100],
    [`limit=${'9'.repeat(400)}`, 100],
    ['cursor=99999', 0],
  ])('cuts the limit, and ignores other parameters (%#)', async (query, length) => {
    expect((await getOpenly(`/api/agents?${query}`)).json.agents).toHaveLength(length);
  });

  test('shows name, creature, face, end date and state', async () => {
    const { tokenId } = holder;
    const expected = { tokenId, displayName: 'Scout Owl', creature: 'Bird' };
    const { json } = await getOpenly('/api/agents');
    expect(json.agents[1]).toEqual({
      ...expected,
      face: decodeFace(tokenId),
      notAfter: '2999-01-01',
      state: 'active',
    });
  });
});

describe('identity', () => {
  test('the holder sees its metadata', async () => {
    expect((await get('/api/me/identity')).json).toMatchObject({
      tokenId: holder.tokenId,
      notAfter: '2999-01-01',
      dn: { raw: DN, taxResidence: 'QZ' },
      metadata: { ...holder.token.metadata, userselected_dn_info: { displayName: 'Scout Owl' } },
    });
  });

  test('the whole DN needs a session, and takes an id in any case', async () => {
    const path = `/api/identity/token/${holder.tokenId.toUpperCase()}/full`;
    expectFailure(await getOpenly(path), 401, 'MISSING_TOKEN');
    const { json } = await get(path);
    expect(json).toMatchObject({ tokenId: holder.tokenId, dn: { address: 'private-street' } });
    expect(json.metadata).toEqual({ webhook_url: null });
  });

  test('the public profile has these fields and no others', async () => {
    const { tokenId, accountId } = holder;
    expect((await getOpenly(`/api/identity/token/${tokenId}/public`)).json).toEqual({
      tokenId,
      did: `did:rodit:${tokenId}`,
      ownerAccountId: accountId,
      displayName: 'Scout Owl',
      creature: 'Bird',
      contactUris: ['email:example.test:scout'],
      avatarUrl: null,
      emojiUrl: null,
      webhookUrl: null,
      face: decodeFace(tokenId),
      notAfter: '2999-01-01',
      state: 'active',
      disclaimer: expect.any(String),
      requestId: expect.any(String),
    });
  });

  test.each([
    '/api/agents',
    '/api/identity/token/ID/public',
    '/api/identity/token/ID/face.svg',
    '/token/ID/did.json',
  ])('%s needs no bearer, and shows no tax or address field', async (path) => {
    const { status, text } = await getOpenly(path.replace('ID', holder.tokenId));
    expect(status).toBe(200);
    expect(text).not.toMatch(/private-|taxRes|taxPayer/);
  });

  test('the portrait is an SVG that may run nothing', async () => {
    const { text, headers } = await getOpenly(`/api/identity/token/${holder.tokenId}/face.svg`);
    expect(text).toBe(drawFace(holder.tokenId));
    expect(headers.get('content-type')).toMatch(/^image\/svg\+xml/);
    expect(headers.get('content-security-policy')).toBe("default-src 'none'");
  });

  test('a passport whose id spells no face, and whose DN is empty, is still served', async () => {
    const { tokenId } = await server.enrol({ tokenId: 'zzzzzzzzzzzz', userselected_dn: '' });
    const path = `/api/identity/token/${tokenId}`;
    expect((await get(`${path}/full`)).json).toMatchObject({ face: null, dn: null });
    expect((await get(`${path}/face.svg`)).text).toMatch(/^<svg/);
    server.near.removeToken(tokenId);
  });

  test.each(['full', 'public', 'face.svg'])('%s of an unknown id is not kept', async (end) => {
    const reply = await get(`/api/identity/token/${UNKNOWN}/${end}`);
    expectFailure(reply, 404, 'IDENTITY_NOT_FOUND');
    expect(reply.headers.get('cache-control')).toBe('no-store');
  });
});

describe('DIDs', () => {
  const rodit = (id) => `did:rodit:${id}`;
  const web = (id, url = server.url) => `did:web:127.0.0.1%3A${new URL(url).port}:token:${id}`;
  const resolving = (did) => `/.well-known/did/resolve?did=${encodeURIComponent(did)}`;
  const routes = [
    [(id) => `/.well-known/did/rodit/${id}`, rodit, web],
    [(id) => `/.well-known/did/web/token/${id}`, web, rodit],
    [(id) => `/.well-known/did/web/token/${id}/did.json`, web, rodit],
    [(id) => resolving(rodit(id)), rodit, web],
    [(id) => resolving(web(id)), web, rodit],
    [(id) => `/.well-known/did/resolve?did=${web(id)}`, web, rodit],
  ];

  test.each(routes)(
    'a documented route gives the form asked for (%#)',
    async (pathOf, form, other) => {
      const { tokenId, accountId, signer } = holder;
      const publicKeyBase58 = formatPublicKey(signer.publicKey).replace('ed25519:', '');
      expect((await get(pathOf(tokenId))).json).toMatchObject({
        id: form(tokenId),
        alsoKnownAs: [other(tokenId)],
        controller: accountId,
        verificationMethod: [{ id: `${form(tokenId)}#controller`, publicKeyBase58 }],
      });
      expectFailure(await getOpenly(pathOf(tokenId)), 401, 'MISSING_TOKEN');
      expectFailure(await get(pathOf(UNKNOWN)), 404, 'DID_NOT_FOUND');
      expectFailure(await get(pathOf('short')), 400, 'INVALID_DID');
    },
  );

  test('a missing or repeated DID, another method or another host is refused', async () => {
    const { tokenId } = holder;
    for (const path of [
      '/.well-known/did/resolve',
      `${resolving(rodit(tokenId))}&did=${rodit(tokenId)}`,
      resolving(`did:key:${tokenId}`),
      resolving(web(tokenId, server.near.url)),
    ]) {
      expectFailure(await get(path), 400, 'INVALID_DID');
    }
  });

  test('the did:web address has the conforming shape, whatever the Host header says', async () => {
    const did = web(holder.tokenId);
    const path = `/token/${holder.tokenId}/did.json`;
    const { json, headers } = await callRaw(server, 'GET', path, { host: 'other.test' });
    expect(json).toMatchObject({ id: did, controller: did });
    expect(json.verificationMethod[0].publicKeyMultibase).toMatch(/^z6Mk/);
    expect(json).not.toHaveProperty('requestId');
    expect(headers.get('access-control-allow-origin')).toBe('*');
  });

  test('an expired passport resolves, and a burnt one does not', async () => {
    const { tokenId } = await server.enrol({ not_after: '2001-01-01' });
    expect((await get(resolving(rodit(tokenId)))).status).toBe(200);
    server.near.removeToken(tokenId);
    expectFailure(await get(resolving(rodit(tokenId))), 404, 'DID_NOT_FOUND');
  });
});
