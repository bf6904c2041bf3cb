import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startNearServer, startTestServer } from '../../../test-support/server.js';

const URIS = `openapi:swagger config:default skills:skills readme:main health:status guide:api
  guide:enrollment guide:why-IdentyClaw guide:troubleshooting guide:subagents policy:terms
  policy:privacy policy:data-retention policy:service-info onboarding:near jsonld:context
  jsonld:contract-metadata did:resolve:{tokenId} token:facial-categories`.split(/\s+/);
const PUBLIC_URL = 'https://id.example.com';

let server;
beforeAll(async () => {
  server = await startTestServer({ PUBLIC_URL, PUBLIC_VERIFY: 'true', REDIS_PREFIX: 'private:' });
});
afterAll(() => server.close());

const read = (uri, from = server, jwt?) => from.call('GET', `/api/mcp/resource/${uri}`, { jwt });
const contentOf = async (uri) => (await read(uri)).json.content;

test('pages list the 19 resources, each once', async () => {
  const listed = [];
  for await (const { uri } of server.client().allMcpResources({ limit: 4 })) listed.push(uri);
  expect(listed.sort()).toEqual([...URIS].sort());
});

test.each(['limit=0', 'limit=x', 'cursor=-1', 'cursor=x'])('%s is refused', async (query) => {
  expect((await server.call('GET', `/api/mcp/resources?${query}`)).code).toBe('INVALID_PARAMETER');
});

test.each(URIS)('%s is served with its listed type, however it is spelled', async (uri) => {
  const { resources } = (await server.call('GET', '/api/mcp/resources')).json;
  const { type } = resources.find((resource) => resource.uri === uri);
  for (const spelling of [uri, encodeURIComponent(uri), uri.toUpperCase()]) {
    const { status, json, text } = await read(spelling);
    expect([status, json.type]).toEqual([200, type]);
    expect(json.content).toBeTypeOf(type === 'text/markdown' ? 'string' : 'object');
    expect(text).not.toContain('http://127.0.0.1:3000');
  }
});

test('the aliases give the same guides', async () => {
  expect(await contentOf('doc:skills')).toBe(await contentOf('skills:skills'));
  expect(await contentOf('doc:discovery')).toBe(await contentOf('guide:api'));
});

test("guides and facts are this deployment's, and defaults are not", async () => {
  const link = `](${PUBLIC_URL}/api/mcp/resource/guide:troubleshooting)`;
  expect(await contentOf('skills:skills')).toContain(link);
  expect(await contentOf('policy:service-info')).toContain('| Verifying | Needs no login |');
  expect(await contentOf('config:default')).toMatchObject({
    PUBLIC_URL: null,
    PUBLIC_VERIFY: 'false',
    REDIS_PREFIX: 'idclaw:',
  });
});

test.each(['guide:x', '__proto__', '../package.json', 'did:resolve:x', 'did:resolve:aaaaaaaaaaaa'])(
  '%s is not found',
  async (uri) => {
    const { status, json } = await read(encodeURIComponent(uri));
    const error = { code: 'MCP_RESOURCE_NOT_FOUND', details: { uri } };
    expect([status, json]).toMatchObject([404, { error }]);
  },
);

test('the examples of the discovery document can be read', async () => {
  const { transport, resources } = (await server.call('GET', '/.well-known/mcp')).json;
  expect(transport.absoluteEndpoint).toBe(`${PUBLIC_URL}/mcp`);
  expect(URIS).toEqual(expect.arrayContaining(resources.examples));
});

test('a DID document holds the DN only for a session', async () => {
  const near = await startNearServer();
  onTestFinished(near.close);
  const holder = await near.enrol({ userselected_dn: 'NNSWF=A,address=SECRET-1' });
  const [uri, jwt] = [`did:resolve:${holder.tokenId}`, await near.jwtOf(holder)];
  const { requestId: _, ...documented } = await near.client(holder).didDocument(holder.tokenId);
  expect((await read(uri, near, jwt)).json.content).toEqual(documented);

  const anonymous = await read(uri, near);
  expect(anonymous.text).not.toContain('SECRET-1');
  delete documented.service[0].serviceEndpoint.metadata.userselected_dn;
  expect(anonymous.json.content).toEqual(documented);
  expect((await read(uri, near, 'a.b.c')).code).toBe('INVALID_TOKEN');
});

test('an outage is a failure, and never "not found"', async () => {
  const near = await startNearServer({ NEAR_RPC_CACHE_TTL: '0' });
  onTestFinished(near.close);
  await near.near.close();
  for (const uri of ['jsonld:context', `did:resolve:${near.own.tokenId}`]) {
    expect(await read(uri, near)).toMatchObject({ status: 500, code: 'MCP_RESOURCE_FAILED' });
  }
  const params = { name: 'resolve_passport', arguments: { tokenId: near.own.tokenId } };
  const { text } = await near.call('POST', '/mcp', {
    headers: { accept: 'application/json, text/event-stream' },
    body: { jsonrpc: '2.0', id: 1, method: 'tools/call', params },
  });
  expect(text).toContain('SERVICE_UNAVAILABLE');
  expect(near.logs.join('')).toContain('MCP call failed');
});
