import { SERVER_TOOL_NAMES } from '@idclaw/agent-tools/wording';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startTestServer } from '../../../test-support/server';

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
let server;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const get = (path, accept) => server.call('GET', path, { headers: accept && { accept } });

describe('GET /', () => {
  test('every link answers', async () => {
    const { enrollment, documentation, wellKnown, mcp } = (await get('/')).json;
    const { endpoint, tools, ...mcpLinks } = mcp;
    const { did, ...wellKnownLinks } = wellKnown;
    const { badge: _, ...enrolmentLinks } = enrollment;
    for (const link of [enrolmentLinks, documentation, wellKnownLinks, mcpLinks].flatMap(
      Object.values,
    )) {
      const response = await fetch(new URL(link, server.url));
      await response.arrayBuffer();
      expect.soft(response.status, link).toBe(200);
    }
    const scout = await server.credentials('scout');
    const jwt = await server.jwtOf(scout);
    const resolved = await server.call('GET', `${did}?did=did:rodit:${scout.tokenId}`, { jwt });
    expect(resolved.status).toBe(200);
    const listed = await server.call('POST', endpoint, {
      body: { jsonrpc: '2.0', id: 1, method: 'tools/list' },
      headers: { accept: 'application/json, text/event-stream' },
    });
    expect(tools).toEqual(SERVER_TOOL_NAMES);
    for (const tool of tools) expect(listed.text).toContain(`"${tool}"`);
  });

  test('lists each current API path once, by who may call it', async () => {
    const { endpoints } = (await get('/')).json;
    const { paths } = (await get('/openapi.json')).json;
    const current = Object.keys(paths).filter((path) =>
      Object.values(paths[path]).some(
        ({ deprecated, tags }) => !deprecated && tags[0] !== 'Web pages',
      ),
    );
    expect(Object.values(endpoints).flat().sort()).toEqual(current.sort());
    expect(endpoints.public).toContain('/api/login');
    expect(endpoints.authenticated).toContain('/api/identity/verify');
    expect(endpoints.privileged).toContain('/api/sessions/revoke');
    expect(endpoints.privileged).toContain('/api/suspensions');
  });

  test('follows the settings', async () => {
    const open = await startTestServer({ PUBLIC_VERIFY: 'true', PUBLIC_URL: 'https://id.example' });
    const { json } = await open.call('GET', '/').finally(open.close);
    expect(json.endpoints.public).toContain('/api/identity/verify');
    expect(json.enrollment.url).toBe('https://id.example/.well-known/enrollment');
  });

  test.each([
    ['*/*', 'application/json'],
    ['application/json, text/html', 'application/json'],
    ['text/html;q=0.5, */*', 'application/json'],
    ['text/html;q=0', 'application/json'],
    ['image/png', 'application/json'],
    [';;,=', 'application/json'],
    ['text/html; charset=UTF-8', 'text/html'],
    [BROWSER, 'text/html'],
  ])('Accept: %s gets %s', async (accept, type) => {
    const { status, headers } = await get('/', accept);
    expect([status, headers.get('content-type'), headers.get('vary')]).toEqual([
      200,
      `${type}; charset=utf-8`,
      'Accept',
    ]);
  });
});

test('the former enrolment page is gone, whoever asks', async () => {
  for (const accept of ['*/*', BROWSER]) {
    expect(await get('/docs/enrollment', accept)).toMatchObject({
      status: 410,
      code: 'ENDPOINT_REMOVED',
    });
  }
});
