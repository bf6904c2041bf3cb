import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { startTestServer } from '../../../../test-support/server.js';
import { expectFailure } from '../core/expect-failure.js';
import { contractOf, operationsOf } from './contract.js';
import { requestsTo } from './good-requests.js';

const server = await startTestServer({
  PUBLIC_RATE_EXEMPT: '127.0.0.1',
  SIGNCLIENT_PER_HOUR: '9999',
});
afterAll(() => server.close());
const document = (await server.call('GET', '/openapi.json')).json;
const breaches = contractOf(document);
const { good, send } = await requestsTo(server, await server.credentials('admin'));

const HOLE = '<hole>';
const ODD_TEXTS = [
  '',
  '\0',
  'a\ud800',
  '__proto__',
  'constructor',
  'ß'.repeat(100),
  '9'.repeat(40_000),
];
// As JSON text, because JSON.stringify can write neither these numbers nor this depth.
const ODD_JSON = [
  ...['null', 'true', '-1', '0.5', '1e999', '9007199254740993', '[]', '{"toString":1,"valueOf":1}'],
  '['.repeat(20_000) + ']'.repeat(20_000),
  `${'{"a":'.repeat(9000)}1${'}'.repeat(9000)}`,
  ...ODD_TEXTS.map((text) => JSON.stringify(text)),
];
const ODD_IN_A_URL = [
  ...['%', '%zz', '%E0%A4%A', '%C0%80', '%ED%A0%80', '%00', '%0D%0A', '%2F', '%25', '%C4%B0'],
  ...['-1', '1e999', '999999999999999', '__proto__', 'constructor', 'null', 'a'.repeat(9000)],
];
const HEADERS = ['authorization', 'accept', 'content-type', 'content-encoding', 'x-request-id'];

/** The JSON of `value` with a hole in one place, once for each place. */
function withHoles(value) {
  if (typeof value !== 'object') return [HOLE];
  const inside = Object.entries(value).flatMap(([key, member]) =>
    withHoles(member).map((holed) => ({ ...value, [key]: holed })),
  );
  return [HOLE, ...inside];
}

/** Adds the members that the schema has and the good request leaves out. */
function filled(body, { properties = {} } = {}) {
  const members = Object.entries(properties).map(([key, schema]) => [
    key,
    schema.properties ? filled(body?.[key], schema) : body?.[key],
  ]);
  return { ...body, ...Object.fromEntries(members) };
}

function* badBodies(body, schema) {
  const holed = [...withHoles(body ?? {}), ...withHoles(filled(body, schema))];
  const templates = [...new Set(holed.map((value) => JSON.stringify(value)))];
  const fill = (template, json) => ({ body: template.replace(`"${HOLE}"`, () => json) });
  for (const template of templates) for (const json of ODD_JSON) yield fill(template, json);
  const random = fc.tuple(fc.constantFrom(...templates), fc.json({ stringUnit: 'binary' }));
  for (const [template, json] of fc.sample(random, 20)) yield fill(template, json);
  yield { body: JSON.stringify({ ...body, more: 'x'.repeat(66_000) }) };
}

function* badRequests(name, { parameters, requestBody }, { body, headers }) {
  const texts = fc
    .sample(fc.string({ unit: 'grapheme', minLength: 3 }), 10)
    .map(encodeURIComponent);
  for (const { name: key, in: place } of parameters) {
    for (const text of [...ODD_IN_A_URL, ...texts]) {
      yield place === 'path' ? { params: { [key]: text } } : { query: `${key}=${text}` };
    }
    yield { query: `${key}=1&${key}=2&${key}[a]=3` };
  }
  yield { query: '%=%&__proto__=1&&=' };
  for (const header of HEADERS) yield { headers: { ...headers, [header]: 'Bearer ÿ.%;=".' } };
  if (/^(POST|PUT) /.test(name))
    yield* badBodies(body, requestBody?.content['application/json']?.schema);
}

test.each([...operationsOf(document)])('%s stands up to bad input', async (name, operation) => {
  const request = await good(name);
  for (const change of badRequests(name, operation, request)) {
    const reply = await send(name, { ...request, ...change });
    const sent = JSON.stringify(change)
      .replace(/(.{1,12}?)\1{20,}/g, '$1…')
      .slice(0, 600);
    expect.soft(reply.status, sent).toBeLessThan(500);
    expect.soft(breaches(name, reply), sent).toEqual([]);
    if (reply.status < 400 || (/ \/(mcp|rpc)$/.test(name) && reply.json?.jsonrpc)) continue;
    const isOAuth = JSON.stringify(operation.responses.default).includes('OAuthError');
    if (!isOAuth) expectFailure(reply, reply.status, expect.stringMatching(/^[A-Z0-9_]+$/));
    const code = isOAuth ? reply.json.error : reply.code;
    const { description } = operation.responses[reply.status] ?? {};
    if (description?.startsWith('`')) expect.soft(description, sent).toContain(code);
  }
  expect(server.logs.splice(0).filter((line) => JSON.parse(line).level !== 'info')).toEqual([]);
});
