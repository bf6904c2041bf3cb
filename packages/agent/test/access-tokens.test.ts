import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createAgent } from '@idclaw/agent';
import { createGuard } from '@idclaw/guard';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import express from 'express';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { serveForTest, startReceiver } from '../../../test-support/receiver.js';
import { scratchFolder } from '../../../test-support/scratch.js';
import { startTestServer } from '../../../test-support/server.js';

const WELL_KNOWN = '/.well-known/oauth-protected-resource';
// Only ever named in a token, and never dialled.
const NOTES = 'https://notes.example';
const inAnHour = () => new Date(Date.now() + 3_600_000);
const pass = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);

let server;
beforeAll(async () => {
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  const scopes = join(scratchFolder(), 'scopes.json');
  writeFileSync(scopes, JSON.stringify({ [NOTES]: { read: ['*'], write: ['*'] } }));
  server = await startTestServer({ OAUTH_SCOPES_FILE: scopes, PUBLIC_VERIFY: 'true' });
});
afterAll(() => server.close().finally(vi.useRealTimers));

/** Scout, with a count of its token requests, and a switch that cuts it off from its issuer. */
async function scout(options = {}) {
  const issuer = { requests: 0, isDown: false };
  const agent = await createAgent({
    baseUrl: server.url,
    credentials: await server.credentials('scout'),
    async fetch(input, init) {
      if (!String(input).endsWith('/oauth/token')) return fetch(input, init);
      issuer.requests++;
      return issuer.isDown ? new Response('down', { status: 503 }) : fetch(input, init);
    },
    ...options,
  });
  onTestFinished(agent.close);
  return { agent, issuer };
}

async function guarded({ path = '', ...rules } = {}, app = express()) {
  const { url } = await serveForTest(app);
  const guard = createGuard({ issuer: server.url, resource: url + path, allow: 'any', ...rules });
  app.use(guard.express()).use(async (request, response) => {
    const { caller, headers, method } = request;
    response.json({
      caller,
      method,
      type: headers['content-type'],
      body: `${await buffer(request)}`,
    });
  });
  return url;
}

/** Refuses every call, and says of itself whatever `describe` gives. */
async function refusing(
  describe,
  challenge = (url) => `Bearer resource_metadata="${url}${WELL_KNOWN}"`,
) {
  const service = await startReceiver((response, { path }) => {
    const metadata = { authorization_servers: [server.url], ...describe(service.url) };
    if (path.startsWith(WELL_KNOWN)) return response.end(JSON.stringify(metadata));
    const text = challenge(service.url);
    response.writeHead(401, text ? { 'www-authenticate': text } : {}).end('no');
  });
  const bearers = () => service.received.flatMap(({ headers }) => headers.authorization ?? []);
  return { ...service, bearers };
}

describe('token', () => {
  test('is for one resource, with the scopes that were asked for', async () => {
    const { agent } = await scout();
    expect(decodeJwt(await agent.token(NOTES))).toMatchObject({
      sub: agent.tokenId,
      aud: NOTES,
      scope: 'read write',
    });
    expect(decodeJwt(await agent.token(NOTES, { scope: 'read' })).scope).toBe('read');
    await expect(agent.token(NOTES, { scope: 'admin' })).rejects.toMatchObject({
      code: 'OAUTH_INVALID_SCOPE',
      message: expect.stringContaining(`${server.url} gave no access token`),
    });
    await expect(agent.token('notes.example')).rejects.toMatchObject({ code: 'INVALID_PARAMETER' });
    for (const slip of ['read', { scopes: 'read' }, ['read']]) {
      await expect(agent.token(NOTES, slip)).rejects.toThrow(TypeError);
    }
  });

  test('is requested once for many callers, and again shortly before it expires', async () => {
    const { agent, issuer } = await scout();
    const tokens = await Promise.all([NOTES, `${NOTES}/`, NOTES].map((url) => agent.token(url)));
    pass(250);
    expect(new Set([...tokens, await agent.token(NOTES)]).size).toBe(1);
    expect(issuer.requests).toBe(1);
    pass(30);
    expect(await agent.token(NOTES)).not.toBe(tokens[0]);
  });

  test('serves through an outage of the issuer until it expires', async () => {
    const { agent, issuer } = await scout();
    const token = await agent.token(NOTES);
    issuer.isDown = true;
    pass(280);
    expect([await agent.token(NOTES), await agent.token(NOTES)]).toEqual([token, token]);
    expect(issuer.requests).toBe(2);
    pass(20);
    await expect(agent.token(NOTES)).rejects.toMatchObject({ status: 503 });
    issuer.isDown = false;
    expect(await agent.token(NOTES)).not.toBe(token);
  });

  test('only the 500 that were used last are kept', async () => {
    const reply = { access_token: 'a.b.c', expires_in: 300 };
    const issuer = await startReceiver((response) => response.end(JSON.stringify(reply)));
    const { agent } = await scout({ baseUrl: issuer.url, issuer: issuer.url });
    for (let count = 0; count <= 500; count++) await agent.token(`${NOTES}/${count}`);
    await agent.token(`${NOTES}/1`);
    expect(issuer.received).toHaveLength(501);
    await agent.token(`${NOTES}/0`);
    expect(issuer.received).toHaveLength(502);
  });

  test('needs no passport id in the credentials', async () => {
    const { signer, tokenId } = await server.credentials('scout');
    const { agent } = await scout({ credentials: { signer } });
    expect(decodeJwt(await agent.token(NOTES)).sub).toBe(tokenId);
  });

  test('a server that names another as its issuer gets no assertion for that one', async () => {
    const other = await startReceiver((response) =>
      response.end(JSON.stringify({ issuer: server.url })),
    );
    const { agent } = await scout({ baseUrl: other.url });
    expect(decodeJwt(await agent.token(NOTES)).iss).toBe(server.url);
    expect(other.received.map(({ method }) => method)).toEqual(['GET']);
  });

  test('a remote server that calls itself loopback is told to set PUBLIC_URL', async () => {
    const fetch = async () => Response.json({ issuer: server.url });
    const { agent } = await scout({ baseUrl: 'http://id.example', fetch });
    await expect(agent.token(NOTES)).rejects.toThrow('PUBLIC_URL');
  });
});

describe('fetch', () => {
  test('reaches a guarded service, and sends later calls once', async () => {
    const { agent, issuer } = await scout();
    const paths = [];
    const app = express().use(({ url }, _, next) => paths.push(url) && next());
    const url = await guarded({ allow: [agent.tokenId] }, app);
    const answers = await Promise.all([1, 2, 3].map(() => agent.fetch(`${url}/notes`)));
    for (const answer of answers) expect((await answer.json()).caller.tokenId).toBe(agent.tokenId);
    paths.length = 0;
    expect((await agent.fetch(new URL('/other', url))).status).toBe(200);
    expect([paths, issuer.requests]).toEqual([['/other'], 1]);
    pass(400);
    expect((await agent.fetch(`${url}/notes`)).status).toBe(200);
  });

  const form = new FormData();
  form.set('note', 'olá');
  test.each([
    ['text', () => 'olá'],
    ['bytes', () => new TextEncoder().encode('olá')],
    ['a Blob', () => new Blob(['olá'])],
    ['a form', () => form],
    ['a web stream', () => new Blob(['olá']).stream()],
    ['a Node stream', () => Readable.from([Buffer.from('ol'), Buffer.from('á')])],
  ])('repeats a body of %s, also in a Request', async (_, body) => {
    const url = await guarded();
    const init = () => ({ method: 'PUT', body: body(), duplex: 'half' });
    for (const args of [[url, init()], [new Request(url, init())]]) {
      const { agent } = await scout();
      const echo = await (await agent.fetch(...args)).json();
      expect(echo).toMatchObject({ method: 'PUT', body: expect.stringContaining('olá') });
      expect(echo.body).toContain(echo.type?.split('boundary=')[1] ?? 'olá');
    }
  });

  test("returns a service's refusal, and throws the issuer's outage", async () => {
    const { agent, issuer } = await scout();
    expect((await agent.fetch(await guarded({ allow: ['aaaaaaaaaaaa'] }))).status).toBe(403);
    expect((await agent.fetch(await guarded({ scope: 'admin' }))).status).toBe(403);
    const url = await guarded(
      {},
      express().get('/open', (_, response) => response.end()),
    );
    await agent.fetch(url);
    issuer.isDown = true;
    pass(400);
    await expect(agent.fetch(url)).rejects.toMatchObject({ status: 503 });
    expect((await agent.fetch(`${url}/open`)).status).toBe(200);
  });

  test('tries once more after a 401, with a new token', async () => {
    const { agent } = await scout();
    const service = await refusing((url) => ({ resource: url }));
    expect(await (await agent.fetch(service.url)).text()).toBe('no');
    expect((await agent.fetch(service.url)).status).toBe(401);
    const [first, again, renewed, ...more] = service.bearers();
    expect([again, more]).toEqual([first, []]);
    expect(renewed).not.toBe(first);
  });

  test('finds the metadata without a challenge, as in a browser', async () => {
    const { agent } = await scout();
    const app = express().use((_, response, next) => {
      const { writeHead } = response;
      response.writeHead = (status) => writeHead.call(response, status);
      next();
    });
    const url = await guarded({ path: '/api' }, app);
    expect((await agent.fetch(`${url}/api/notes/1`)).status).toBe(200);
  });

  test("leaves the caller's own Authorization alone, and stops at its signal", async () => {
    const { agent, issuer } = await scout();
    const headers = { authorization: 'Bearer mine' };
    expect((await agent.fetch(await guarded(), { headers })).status).toBe(401);
    const stop = new AbortController();
    const slow = await startReceiver((response, { path }) =>
      path === '/' ? response.writeHead(401).end() : stop.abort(),
    );
    await expect(agent.fetch(slow.url, { signal: stop.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(issuer.requests).toBe(0);
  });

  test.each([
    ['another origin', '/', () => ({ resource: NOTES })],
    ['another port', '/', () => ({ resource: server.url })],
    ['a path beside its own', '/evil', (url) => ({ resource: `${url}/notes` })],
    ['a path that only starts alike', '/notes-evil', (url) => ({ resource: `${url}/notes` })],
    ['a path below its own', '/', (url) => ({ resource: `${url}/notes` })],
    [
      'a path that the call climbs out of',
      '/notes/..%2Fevil',
      (url) => ({ resource: `${url}/notes` }),
    ],
    ['another tenant', '/?tenant=b', (url) => ({ resource: `${url}/?tenant=a` })],
    ['another issuer', '/', (url) => ({ resource: url, authorization_servers: [url] })],
    ['nothing', '/', () => ({})],
  ])('a service that names %s gets no token', async (_, path, describe) => {
    const { agent, issuer } = await scout();
    const service = await refusing(describe);
    expect(await (await agent.fetch(service.url + path)).text()).toBe('no');
    expect([service.bearers(), issuer.requests]).toEqual([[], 0]);
    expect(service.received.map((request) => request.path)).toEqual([path, WELL_KNOWN]);
  });

  test('metadata is read from the dialled origin alone', async () => {
    const { agent } = await scout();
    const elsewhere = await startReceiver();
    const pointing = await refusing(
      () => ({}),
      () => `Bearer resource_metadata="${elsewhere.url}/x"`,
    );
    const redirecting = await startReceiver((response, { path }) =>
      response.writeHead(path === '/' ? 401 : 302, { location: elsewhere.url }).end(),
    );
    for (const { url } of [pointing, redirecting])
      expect((await agent.fetch(url)).status).toBe(401);
    expect(elsewhere.received).toEqual([]);
  });

  test('a token goes neither beside its resource nor after a redirect to another origin', async () => {
    const { agent, issuer } = await scout();
    const elsewhere = await refusing((url) => ({ resource: url }));
    const app = express()
      .get('/notes-beside', ({ headers }, response) => response.json(headers))
      .get('/notes/away', (_, response) => response.redirect(elsewhere.url))
      .get('/notes/moved', (_, response) => response.redirect('/notes/here'));
    const url = await guarded({ path: '/notes' }, app);
    expect((await agent.fetch(`${url}/notes/moved`)).status).toBe(200);
    expect(await (await agent.fetch(`${url}/notes-beside`)).json()).not.toHaveProperty(
      'authorization',
    );
    expect((await agent.fetch(`${url}/notes/away`)).status).toBe(401);
    expect([elsewhere.received.length, elsewhere.bearers(), issuer.requests]).toEqual([1, [], 1]);
  });
});

describe('a subagent with a grant', () => {
  test('gets tokens within its limits, until it is revoked', async () => {
    const { agent } = await scout();
    const [url, other] = [await guarded(), await guarded()];
    const limits = { resources: [url, NOTES], scope: 'read', expiresAt: inAnHour() };
    const reader = await agent.subagent('reader', limits);
    const ids = { tokenId: agent.tokenId, delegateId: 'reader' };
    expect(reader).toMatchObject(ids);
    expect((await (await reader.fetch(url)).json()).caller).toMatchObject(ids);
    expect(decodeJwt(await reader.token(NOTES)).scope).toBe('read');
    await expect(reader.token(NOTES, { scope: 'write' })).rejects.toMatchObject({
      code: 'OAUTH_INVALID_SCOPE',
    });
    await expect(reader.fetch(other)).rejects.toMatchObject({ code: 'OAUTH_INVALID_TARGET' });
    await agent.client.revokeDelegation('reader');
    pass(300);
    await expect(reader.fetch(url)).rejects.toMatchObject({ code: 'OAUTH_INVALID_CLIENT' });
  });

  test('is told why it cannot sign, seal or grant, and verifies as anyone', async () => {
    const { agent } = await scout();
    const limits = { resources: [NOTES], expiresAt: inAnHour() };
    const worker = await agent.subagent('worker', limits);
    for (const act of [worker.sign, worker.client.signHola, () => worker.seal({ a: 1 })]) {
      await expect(act()).rejects.toThrow('has a grant, which only gets access tokens');
    }
    await expect(worker.subagent('another', limits)).rejects.toThrow('a subagent cannot log in');
    expect(worker.delegation).toBeUndefined();
    expect((await worker.verify(await agent.sign())).verified).toBe(true);
  });

  test('one with a record is told that tokens need a grant', async () => {
    const signer = signerFromSeed(randomSeed());
    const { client } = (await scout()).agent;
    const delegation = await client.delegate({ delegateId: 'signer', publicKey: signer.publicKey });
    const { agent } = await scout({ credentials: { signer, delegation } });
    await expect(agent.token(NOTES)).rejects.toThrow('needs a grant');
  });
});
