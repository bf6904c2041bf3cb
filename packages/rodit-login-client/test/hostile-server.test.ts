import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { createClient } from '@idclaw/rodit-login-client';
import { describe, expect, test, vi } from 'vitest';
import { credentials, json, jwtFor, ME, refuse, startStandIn } from './stand-in.js';

const invalid = { name: 'IdclawError', code: 'SERVER_REPLY_INVALID' };
const unreachable = { name: 'IdclawError', code: 'SERVER_UNREACHABLE' };

describe('what is signed', () => {
  async function signing(routes) {
    const sign = vi.fn(credentials.signer.sign);
    const signer = { ...credentials.signer, sign };
    const server = await startStandIn(routes, { credentials: { ...credentials, signer } });
    return { ...server, signed: () => sign.mock.calls.map(([text]) => `${Buffer.from(text)}`) };
  }

  test("is the client's own text, for the host that it dialled", async () => {
    const bait = { timestamp: 1767323045, timestamp_iso: ':bait:1:', nonce: 'bait-bait' };
    const { client, signed } = await signing({
      '/api/login/timestamp': (reply) => json(reply, bait),
      '/api/holanonce16ts': (reply) => json(reply, { noncetsHex: 'BAIT', timestamp: 'BAIT' }),
    });
    await client.login();
    await client.testHola();
    const host = createHash('sha256').update('localhost').digest('hex').slice(0, 16);
    expect(signed()).toEqual([
      expect.stringMatching(`^cdcqsfbrsncj2026-01-02T03:04:05.000Zaud1-${host}-[\\w-]{24}$`),
      expect.stringMatching(/^HOLA\/MUNDO\/CDCQSFBRSNCJ\/[^/]{24}\/[\dA-F]{32}\//),
    ]);
  });

  test.each([':bait:', '1767323045', 1.5, -1, null, 1e15, Math.floor(Date.now() / 1000) + 7200])(
    'is nothing, for bad timestamp %#',
    async (timestamp) => {
      const routes = { '/api/login/timestamp': (reply) => json(reply, { timestamp }) };
      const { client, signed } = await signing(routes);
      await expect(client.login()).rejects.toMatchObject(invalid);
      expect(signed()).toEqual([]);
    },
  );

  test("never holds a server's text in the place of a passport id", async () => {
    const login = { jwt_token: jwtFor(1), roditid: 'cdcqsfbrsncj:bait' };
    const options = { credentials: { signer: credentials.signer } };
    const { client } = await startStandIn({ '/api/login': (reply) => json(reply, login) }, options);
    await expect(client.signHola()).rejects.toMatchObject(invalid);
  });
});

describe('deadlines', () => {
  const timedOut = { ...unreachable, message: expect.stringContaining('within 100 ms') };

  test.each([
    ['silence', () => {}],
    ['a stalled body', (reply) => reply.write('{"status":')],
  ])('end %s', async (_, answer) => {
    const { client } = await startStandIn({ '/health': answer }, { timeoutMs: 100 });
    await expect(client.health()).rejects.toMatchObject(timedOut);
  });

  test('end a stalled body under a fetch that ignores them', async () => {
    const fetch = async () => new Response(new ReadableStream());
    await expect(createClient({ fetch, timeoutMs: 100 }).health()).rejects.toMatchObject(timedOut);
  });
});

describe('replies', () => {
  test.each([
    ['a page', (reply) => reply.end('<html>'), invalid],
    ['a list', (reply) => json(reply, []), invalid],
    ['nothing', (reply) => reply.writeHead(204).end(), invalid],
    ["a proxy's 504", (reply) => reply.writeHead(504).end('<h1>'), { ...invalid, status: 504 }],
    ['17 MB', (reply) => json(reply, { a: 'a'.repeat(17 * 2 ** 20) }), invalid],
    ['a reset', (reply) => reply.socket.resetAndDestroy(), unreachable],
    ['not HTTP', (reply) => reply.socket.end('hello\r\n'), unreachable],
    [
      'a wait that is no number of seconds',
      (reply) => refuse(reply, 429, 'RATE_LIMIT_EXCEEDED', { 'Retry-After': '-Infinity' }),
      { status: 429, retryAfterSeconds: undefined },
    ],
  ])('%s is a typed error', async (_, answer, error) => {
    const { client } = await startStandIn({ [ME]: answer });
    await expect(client.me()).rejects.toMatchObject(error);
  });

  test.each([undefined, 7, 'a.b', 'a.b.c\r\nX: y'])('%j is no JWT', async (jwt_token) => {
    const { client } = await startStandIn({ '/api/login': (reply) => json(reply, { jwt_token }) });
    await expect(client.me()).rejects.toMatchObject(invalid);
  });

  test.each(['/api/login', ME])('a redirect of %s is not followed', async (path) => {
    const routes = { [path]: (reply) => reply.writeHead(307, { location: '/there' }).end() };
    const { client, requestsTo } = await startStandIn(routes);
    const error = { ...invalid, message: expect.stringContaining('redirects') };
    await expect(client.me()).rejects.toMatchObject(error);
    expect(requestsTo('/there')).toEqual([]);
  });

  test.each([
    ['quotes it', (reply, { jwt }) => json(reply, { error: { code: 'X', message: jwt } }, 400)],
    ['breaks HTTP', (reply, { jwt }) => reply.socket.end(`HTTP/1.1 200 OK\r\n\0New-Token: ${jwt}`)],
    ['sends it as junk', (reply, { jwt }) => reply.end(jwt)],
  ])('no error holds the JWT when the server %s', async (_, answer) => {
    const { client } = await startStandIn({ [ME]: answer });
    const error = await client.me().catch((thrown) => thrown);
    expect(error.name).toBe('IdclawError');
    expect(inspect([error, client], { depth: null, showHidden: true })).not.toContain(jwtFor(1));
  });

  test.each([
    ['has no list', () => ({})],
    ['leads to itself', () => ({ agents: [], nextCursor: 'a' })],
    ['has an object for a cursor', () => ({ agents: [], nextCursor: {} })],
    ['leads in a circle', (count) => ({ agents: [], nextCursor: `c${count % 3}` })],
  ])('paging stops at a page that %s', async (_, page) => {
    let count = 0;
    const { client } = await startStandIn({ '/api/agents': (reply) => json(reply, page(count++)) });
    await expect(client.allAgents().next()).rejects.toMatchObject(invalid);
  });
});

describe("a caller's mistakes", () => {
  test.each([
    { baseUrl: 'localhost:3000' },
    { baseUrl: 'http://user:secret@localhost' },
    { timeoutMs: Number.NaN },
    { timeoutMs: 2 ** 31 },
  ])('%o is a TypeError', (options) => expect(() => createClient(options)).toThrow(TypeError));

  test('cannot lead a request off its path', async () => {
    const { client, received, url } = await startStandIn();
    await expect(client.request('GET', '@localhost/')).rejects.toThrow(TypeError);
    await expect(client.request('GET', '/x', {})).rejects.toThrow('A GET has no body.');
    await expect(client.identity('..')).rejects.toMatchObject({ code: 'INVALID_PARAMETER' });
    await createClient({ baseUrl: `${url}/base/` }).publicProfile('../a?b');
    expect(received.at(-1).path).toBe('/base/api/identity/token/..%2Fa%3Fb/public');
  });
});
