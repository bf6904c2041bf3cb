import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startNearServer, startTestServer } from '../../../../test-support/server.js';
import { contractOf, operationsOf } from './contract.js';
import { CASES, NOT_ASKED_FOR } from './documented-replies.js';
import { requestsTo } from './good-requests.js';

const given = JSON.parse(
  readFileSync(new URL('../fixtures/api-0.9.6.json', import.meta.url), 'utf8'),
);
const breachesOfGiven = contractOf(given);
let server;
let requests;
beforeAll(async () => {
  server = await startTestServer();
  requests = await requestsTo(server, await server.credentials('admin'));
  server.breaches = contractOf((await server.call('GET', '/openapi.json')).json);
});
afterAll(() => server.close());

async function onOwnServer(settings, prepare) {
  const own = await startNearServer({ NEAR_RPC_CACHE_TTL: '0', ...settings });
  onTestFinished(own.close);
  const ready = await requestsTo(own, await own.enrol());
  await prepare?.(own);
  return ready;
}

async function withPortalAnswering(status) {
  const portal = createServer((_, response) => response.writeHead(status).end());
  await once(portal.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void portal.close());
  return onOwnServer({ SIGNPORTAL_API_URL: `http://127.0.0.1:${portal.address().port}` });
}

const SCENES = {
  usual: () => requests,
  plainAgent: async () => requestsTo(server, await server.credentials('scout')),
  outage: () => onOwnServer({}, ({ near }) => near.fail('502')),
  overLimit: () =>
    onOwnServer({ PUBLIC_RATE_PER_MINUTE: '1', PUBLIC_RATE_BURST: '2' }, async ({ call }) => {
      for (const _ of [1, 2]) await call('GET', '/');
    }),
  portalRefuses: () => withPortalAnswering(401),
  portalFails: () => withPortalAnswering(500),
};

test.each(CASES)('$name gives its $status', async ({ name, status, change, scene = 'usual' }) => {
  const { good, send } = await SCENES[scene]();
  const request = await good(name);
  const reply = await send(name, { ...request, ...change?.(request) });
  expect(reply.status, reply.text).toBe(status);
  expect(breachesOfGiven(name, reply)).toEqual([]);
  expect(server.breaches(name, reply)).toEqual([]);
});

test('each of the 38 operations has a case, and each of its statuses a case or a reason', () => {
  const operations = operationsOf(given);
  expect(operations.size).toBe(38);
  expect(new Set(CASES.map(({ name }) => name))).toEqual(new Set(operations.keys()));

  const label = ({ name, status }) => `${name} ${status}`;
  const accounted = [
    ...new Set(CASES.map(label)),
    ...Object.values(NOT_ASKED_FOR).flat().map(label),
  ];
  const documented = [...operations].flatMap(([name, { responses }]) =>
    Object.keys(responses).map((status) => label({ name, status })),
  );
  expect(accounted.sort()).toEqual(documented.sort());
});

test('the same operations need a bearer, and take the same parameters', async () => {
  const own = operationsOf((await server.call('GET', '/openapi.json')).json);
  const inUrl = ({ parameters = [] }) =>
    parameters
      .filter((parameter) => ['path', 'query'].includes(parameter.in))
      .map(({ name, required = false, schema }) => ({ name, required, type: schema.type }));
  for (const [name, operation] of operationsOf(given)) {
    expect(own.get(name).security, name).toEqual(operation.security ?? []);
    expect(inUrl(own.get(name)), name).toEqual(expect.arrayContaining(inUrl(operation)));
  }
});

test('the check notices a reply of the wrong shape, type or status', async () => {
  const name = 'GET /api/me/identity';
  const reply = await requests.call(name);
  for (const change of [
    { json: { ...reply.json, tokenId: 'UPPER' } },
    { json: { ...reply.json, dn: undefined } },
    { headers: new Headers({ 'content-type': 'text/html' }) },
    { status: 418 },
  ]) {
    expect(breachesOfGiven(name, { ...reply, ...change })).toHaveLength(1);
  }
});
