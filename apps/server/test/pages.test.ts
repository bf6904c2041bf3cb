import { signHola } from '@idclaw/hola-codec';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startNearServer } from '../../../test-support/server';

const BROWSER = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
let server;
beforeAll(async () => {
  server = await startNearServer({ LOG_LEVEL: 'debug', NEAR_RPC_CACHE_TTL: '0' });
});
afterAll(() => server.close());

const open = (path, on = server) => on.call('GET', path, { headers: BROWSER });
const paste = (hola) =>
  server.call('POST', '/explain', {
    body: String(new URLSearchParams({ hola })),
    headers: { ...BROWSER, ...FORM },
  });

test('every page but the reference allows no script at all, and none has one inline', async () => {
  const paths = [
    '/',
    '/agents',
    `/agents/${server.own.tokenId}`,
    '/explain',
    '/enrol',
    '/docs',
    '/nowhere',
    '/.well-known/data-retention',
  ];
  for (const path of paths) {
    const { headers, text } = await open(path);
    const policy = headers.get('content-security-policy');
    expect(policy).toMatch(/^default-src 'none'.*frame-ancestors 'none'/);
    expect(policy).not.toMatch(/unsafe|\*|http/);
    expect(policy.includes('script-src'), path).toBe(path === '/docs');
    expect(text).not.toMatch(/<style|\sstyle=|<script(?! defer src="\/assets\/)/);
  }
});

describe('a passport', () => {
  test('shows no tax or address field', async () => {
    const { tokenId } = await server.enrol({
      userselected_dn:
        'NNSWF=Ada,taxRes=PRIVATE,taxPayer=PRIVATE,address=PRIVATE,inceptPlace=PRIVATE',
    });
    for (const path of ['/', `/agents/${tokenId}`, `/agents/${tokenId.toUpperCase()}`]) {
      const { text } = await open(path);
      expect(text).toContain('<q><bdi>Ada</bdi></q>');
      expect(text).toContain('Nobody has checked them');
      expect(text).not.toContain('PRIVATE');
    }
  });

  test('with no DN, no face and a past end date still has a page', async () => {
    const fields = { tokenId: 'zzzzzzzzzzzz', userselected_dn: '', not_after: '2020-01-01' };
    const { text } = await open(`/agents/${(await server.enrol(fields)).tokenId}`);
    expect(text).toContain('It says nothing about itself');
    expect(text).toContain('past its end date');
    expect(text).not.toContain('The face in the id');
  });
});

describe('explaining a line', () => {
  test('neither spends, logs nor vouches for it', async () => {
    const line = await signHola(await server.enrol());
    const { text, headers } = await paste(`> Hello! ${line}\r\n> Bye.`);
    expect(text).toContain('Well formed. Sender unknown');
    expect(text).not.toMatch(/verified|valid/i);
    expect(headers.get('cache-control')).toBe('no-store');
    expect(server.logs.join('')).toContain('POST /explain');
    expect(server.logs.join('')).not.toContain(line.split('/')[4]);
    const jwt = await server.jwtOf(await server.enrol());
    const verified = await server.call('POST', '/api/identity/verify', {
      jwt,
      body: { hola: line },
    });
    expect(verified.json.verified).toBe(true);
  });

  test('names what is wrong', async () => {
    const old = await signHola(server.own, { now: Date.now() - 3_600_000 });
    expect((await paste(old)).text).toMatch(/with a problem.*class="faulty">\s*<dt>Time/s);
    const miscopied = old.slice(0, -1) + (old.endsWith('A') ? 'B' : 'A');
    expect((await paste(miscopied)).text).toMatch(
      /Not a well-formed.*class="faulty">\s*<dt>Checksum/s,
    );
    expect((await paste(`${old} ${await signHola(server.own)}`)).text).toContain('two different');
    for (const text of ['', 'hello'])
      expect((await paste(text)).text).toContain('holds no HOLA line');
  });

  test.each([
    ['hola=%E0%A4%A', FORM, 200, undefined],
    ['{"hola":"HOLA/"}', {}, 200, undefined],
    ['hola=a&hola=b', FORM, 400, 'INVALID_PARAMETER'],
    ['other=a', FORM, 400, 'INVALID_PARAMETER'],
    ['{', {}, 400, 'INVALID_JSON'],
    ['HOLA/', { 'content-type': 'text/plain' }, 415, 'UNSUPPORTED_MEDIA_TYPE'],
  ])('the body %s', async (body, headers, status, code) => {
    expect(await server.call('POST', '/explain', { body, headers })).toMatchObject({
      status,
      code,
    });
  });

  test('refuses more than 64 kB', async () => {
    expect(await paste('a'.repeat(66_000))).toMatchObject({
      status: 400,
      text: expect.stringContaining('over 64 kB'),
    });
  });
});

describe('a failure', () => {
  test.each([
    ['/nowhere', 404, 'ENDPOINT_NOT_FOUND'],
    ['/agents/bbbbbbbbbbbb', 404, 'IDENTITY_NOT_FOUND'],
    ['/agents/%E0', 400, 'INVALID_PARAMETER'],
    ['/agents?cursor=x', 400, 'INVALID_PARAMETER'],
  ])('at %s is a page for a browser alone', async (path, status, code) => {
    expect(await server.call('GET', path)).toMatchObject({ status, code });
    const page = await open(path);
    expect([page.status, page.json, page.headers.get('vary')]).toEqual([
      status,
      undefined,
      'Accept',
    ]);
    expect(page.text).toContain(`${code} · request ${page.headers.get('x-request-id')}`);
  });

  test('of the API is the envelope for a browser too', async () => {
    expect((await open('/api/agents?limit=x')).code).toBe('INVALID_PARAMETER');
    expect((await open('/api/nowhere')).code).toBe('ENDPOINT_NOT_FOUND');
    expect((await open('/api/login')).code).toBe('METHOD_NOT_ALLOWED');
  });

  test('of the registry is no empty list, and leaves the JSON at / alone', async () => {
    const down = await startNearServer();
    onTestFinished(() => down.close());
    down.near.fail('502');
    expect(await open('/', down)).toMatchObject({
      status: 503,
      text: expect.stringContaining('<h1>Service Unavailable'),
    });
    expect((await down.call('GET', '/')).status).toBe(200);
  });
});

test('files are served by name alone, and revalidated', async () => {
  const { headers } = await server.call('GET', '/assets/site.css');
  const again = { 'if-none-match': headers.get('etag'), 'cache-control': 'max-age=0' };
  expect((await server.call('GET', '/assets/site.css', { headers: again })).status).toBe(304);
  for (const name of ['..%2Fpackage.json', 'constructor', 'swagger-ui/package.json']) {
    expect((await server.call('GET', `/assets/${name}`)).code).toBe('ENDPOINT_NOT_FOUND');
  }
});
