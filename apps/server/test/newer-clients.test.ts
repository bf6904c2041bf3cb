import { signDelegation, signHola } from '@idclaw/hola-codec';
import { afterAll, describe, expect, test } from 'vitest';
import { startNearServer } from '../../../test-support/server.js';
import { expectFailure } from './core/expect-failure.js';

const server = await startNearServer();
afterAll(() => server.close());
const [ada, bob] = [
  await server.enrol({ webhook_url: 'https://ada.example' }),
  await server.enrol(),
];
const jwt = await server.jwtOf(bob);

const get = (path, accept) => server.call('GET', path, { jwt, headers: accept && { accept } });
const post = (path, body) => server.call('POST', path, { body, jwt });
const verify = async (body) => (await post('/api/identity/verify', body)).json;

async function subagent(delegateId) {
  const { signer } = await server.enrol();
  const delegation = await signDelegation(ada, { delegateId, publicKey: signer.publicKey });
  return { signer, delegation };
}

test('the full identity has the webhook, and no other metadata', async () => {
  const metadataOf = async ({ tokenId }) =>
    (await get(`/api/identity/token/${tokenId}/full`)).json.metadata;
  expect(await metadataOf(ada)).toEqual({ webhook_url: 'https://ada.example' });
  expect(await metadataOf(await server.enrol({ webhook_url: '' }))).toEqual({ webhook_url: null });
});

describe('verify', () => {
  test("gives a replayed line's time, and the window that was used", async () => {
    const now = Date.now() - 1000;
    const hola = await signHola(ada, { now });
    const holaTimestamp = new Date(now).toISOString();
    expect(await verify({ hola })).not.toHaveProperty('nonceReplayDetails');
    expect((await verify({ hola })).nonceReplayDetails).toEqual({
      holaTimestamp,
      maxAgeMs: 300_000,
    });
    const longer = await verify({ hola, constraints: { maxAgeMs: 600_000 } });
    expect(longer.nonceReplayDetails).toEqual({ holaTimestamp, maxAgeMs: 600_000 });
  });

  test('reports on the recipient only when one is expected', async () => {
    const checksFor = async (expectedRecipient) => {
      const hola = await signHola(ada, { recipient: bob.tokenId });
      return (await verify({ hola, expectedRecipient })).checks;
    };
    expect(await checksFor(undefined)).not.toHaveProperty('destinataryMatch');
    expect((await checksFor(bob.tokenId)).destinataryMatch).toBe(true);
    expect((await checksFor('MUNDO')).destinataryMatch).toBe(false);
  });

  test('names PUBLIC_VERIFY to a caller without a bearer, as no other route does', async () => {
    const body = { hola: await signHola(ada) };
    const refused = await server.call('POST', '/api/identity/verify', { body });
    expectFailure(refused, 401, 'MISSING_TOKEN');
    expect(refused.json.error.message).toContain('PUBLIC_VERIFY=true');
    expect((await server.call('POST', '/api/testhola', { body })).text).not.toContain('PUBLIC_');
  });

  test('tells a client that cannot send a record the order that works', async () => {
    const worker = await subagent('in-order');
    const hola = await signHola(worker);
    const [{ hint }] = (await verify({ hola })).failureDetails;
    expect(hint).toMatch(/\/api\/isauthorizedsigner first, then verify this line again/);
    expect((await post('/api/isauthorizedsigner', worker.delegation)).json.authorized).toBe(true);
    expect((await verify({ hola })).verified).toBe(true);
  });
});

describe('the self-test', () => {
  test('does not warn about the recipient that is expected', async () => {
    const warningsFor = async (expectedRecipient) => {
      const hola = await signHola(bob, { recipient: ada.tokenId });
      const { json } = await post('/api/testhola', { hola, expectedRecipient });
      return json.warnings.map(({ code }) => code);
    };
    expect(await warningsFor(ada.tokenId)).toEqual([]);
    expect(await warningsFor(null)).toEqual(['RECIPIENT_MISMATCH']);
    expect(await warningsFor('MUNDO')).toEqual(['RECIPIENT_MISMATCH']);
  });

  test("says of a replayed line that it is a subagent's", async () => {
    const replayDetails = async (sender) => {
      const hola = await signHola(sender);
      await post('/api/testhola', { hola });
      return (await post('/api/testhola', { hola })).json.error.details;
    };
    expect(await replayDetails(await subagent('replayed'))).toMatchObject({
      reasonCode: 'nonce_replay',
      isSubagentFormat: true,
    });
    expect(await replayDetails(bob)).not.toHaveProperty('isSubagentFormat');
  });
});

describe('discovery', () => {
  const resource = (uri) => get(`/api/mcp/resource/${uri}`);

  test.each(['/', '/.well-known/mcp'])('%s leads an agent to its guide', async (path) => {
    const { summary, skills } = (await get(path)).json.agentGuide;
    expect(summary).toMatch(/\w/);
    expect(skills.resourceUris).toContain('doc:skills');
    expect(skills.http).toBe('/api/mcp/resource/doc:skills');
    for (const uri of skills.resourceUris) expect((await resource(uri)).status).toBe(200);
  });

  test('further addresses give the same answers', async () => {
    const { timestamp, requestId, ...discovery } = (await get('/.well-known/mcp')).json;
    expect((await get('/.well-known/mcp.json')).json).toMatchObject(discovery);
    expect((await get('/docs/openapi')).text).toBe((await get('/docs')).text);
  });

  test('every link of /llms.txt answers', async () => {
    const { headers, text } = await get('/llms.txt');
    expect(headers.get('content-type')).toBe('text/plain; charset=utf-8');
    const links = [...text.matchAll(/\]\((.+?)\)/g)].map(([, link]) => link);
    expect(links).toContain(`${server.url}/api/mcp/resource/skills:skills`);
    for (const link of links) {
      expect.soft((await get(link.replace(server.url, ''))).status, link).toBe(200);
    }
  });

  test.each([
    [undefined, 'text/markdown', '# The did:rodit method'],
    ['text/html', 'text/html', '<h1>The did:rodit method</h1>'],
  ])('the DID method is described to Accept: %s', async (accept, type, heading) => {
    const { headers, text } = await get('/.well-known/did-method-rodit', accept);
    expect(headers.get('content-type')).toBe(`${type}; charset=utf-8`);
    expect(text).toContain(heading);
    expect(text).toContain(`${server.url}/token/`);
  });

  test.each([
    ['doc:policy:terms', 'policy:terms'],
    ['doc:policy:privacy', 'policy:privacy'],
    ['doc:policy:data-retention', 'policy:data-retention'],
    ['doc:reference:agent-frameworks', 'skills:skills'],
    ['doc:reference:hola-howto', 'skills:skills'],
    ['doc:reference:verify-hola-recipes', 'skills:skills'],
    ['doc:reference:identyclaw-skill', 'skills:skills'],
    ['doc:reference:hola-subagent-authentication', 'guide:subagents'],
    ['doc:reference:collaboration-envelope', 'guide:subagents'],
    ['doc:reference:inter-agent-communication', 'guide:subagents'],
    ['doc:reference:token-metadata', 'guide:enrollment'],
    ['doc:reference:mcp-auth-tools', 'guide:api'],
    ['doc:reference:did-rodit-method', 'guide:api'],
    ['doc:reference:openclaw-integration-guide', 'guide:api'],
    ['doc:reference:ironclaw-integration-guide', 'guide:api'],
  ])('%s is an unlisted name of %s', async (alias, uri) => {
    const { status, json } = await resource(alias);
    expect([status, json.content]).toEqual([200, (await resource(uri)).json.content]);
    expect((await get('/api/mcp/resources')).text).not.toContain(alias);
  });
});
