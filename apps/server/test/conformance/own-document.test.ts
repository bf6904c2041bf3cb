import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, expect, test } from 'vitest';
import { startTestServer } from '../../../../test-support/server.js';
import { contractOf, operationsOf } from './contract.js';
import { requestsTo } from './good-requests.js';

const server = await startTestServer();
afterAll(() => server.close());
const document = (await server.call('GET', '/openapi.json')).json;
const operations = operationsOf(document);
const breaches = contractOf(document);
const requests = await requestsTo(server, await server.credentials('admin'));

test('it is valid OpenAPI, with a name of its own for each operation', async () => {
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  const ids = [...operations.values()].map(({ operationId }) => operationId);
  expect(new Set(ids).size).toBe(operations.size);
  expect(document.servers).toEqual([{ url: server.url }]);
});

test('/api/mcp/schema is the same document, and the old addresses lead to it', async () => {
  expect((await server.call('GET', '/api/mcp/schema')).json).toEqual(document);
  for (const path of ['/swagger.json', '/api/v1/openapi.json']) {
    const { status, headers } = await server.call('GET', path);
    expect([status, headers.get('location')]).toEqual([301, '/openapi.json']);
  }
});

test.each([...operations])('%s answers as it is described', async (name, operation) => {
  const reply = await requests.call(name);
  expect(String(reply.status), reply.text).toBe(Object.keys(operation.responses)[0]);
  expect(breaches(name, reply)).toEqual([]);

  const anonymous = await requests.call(name, { jwt: undefined });
  expect(anonymous.code === 'MISSING_TOKEN').toBe(operation.security.length > 0);
  expect(breaches(name, anonymous)).toEqual([]);
});
