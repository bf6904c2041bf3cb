import { randomTokenId } from '@idclaw/facial-tokenid';
import { createNearRegistry } from '@idclaw/near-registry';
import { formatRoutes, isSignedByIssuer, SESSION_ROUTES, termsOf } from '@idclaw/rodit-passport';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startTestServer } from '../../../test-support/server.js';

const server = await startTestServer();
afterAll(() => server.close());

const not_after = new Date(Date.now() + 364.5 * 86_400_000).toISOString();
const permissioned_routes = formatRoutes(SESSION_ROUTES);
const order = (top = {}, values = {}) => ({
  mintingfee: '0.28',
  tobesignedValues: {
    not_after,
    max_requests: 100,
    maxrq_window: '3600',
    permissioned_routes,
    ...values,
  },
  ...top,
});
const sign = (body, at = server) => at.call('POST', '/api/signclient', { body });
const routes = (...paths) => ({ permissioned_routes: formatRoutes(paths) });
const scout = await server.credentials('scout');

test("it signs the caller's four fields, its own others, and its own figure for the fee", async () => {
  const spaced = ` ${permissioned_routes}\n`;
  const values = { permissioned_routes: spaced, jwt_duration: '9', serviceprovider_id: 'mine' };
  const { status, json } = await sign(order({ mintingfee: 0.2800009 }, values));
  expect(status).toBe(201);
  const node = { contractId: 'registry.idclaw', rpcUrls: [`${server.url}/rpc`] };
  const own = await createNearRegistry(node).passport((await server.credentials('server')).tokenId);
  const terms = termsOf(json.token_id, json);
  expect(terms).toEqual({
    ...termsOf(json.token_id, own.metadata),
    not_after,
    max_requests: '100',
    maxrq_window: '3600',
    permissioned_routes: spaced,
  });
  expect(json.fee_data).toEqual({
    token_id: json.token_id,
    mintingfee: '0.28',
    mintingfeeaccount: (await server.credentials('operator')).accountId,
  });
  const { publicKey } = (await server.credentials('issuer')).signer;
  expect(isSignedByIssuer(terms, json.serviceprovider_signature, publicKey)).toBe(true);
  expect(isSignedByIssuer(json.fee_data, json.fee_signature_base64url, publicKey)).toBe(true);
  expect(Object.keys(json)).toHaveLength(18);
});

test.each([
  ['Personal', '8.064', '48', not_after],
  ['ENTERPRISE', '1806', '4999', not_after],
  ['collectible', '1000', '496', '1970-01-01'],
])('the tier %s sets the limits', async (tier, mintingfee, max_requests, end) => {
  const { json } = await sign(order({ tier, mintingfee }, { max_requests: 'x', maxrq_window: -1 }));
  expect(json).toMatchObject({ max_requests, maxrq_window: '60', not_after: end });
});

test.each([
  ['TOBESIGNED_MISSING', { tobesignedValues: undefined, mintingfee: undefined }],
  ['TOBESIGNED_MISSING', { tobesignedValues: [] }],
  ['FEE_MISSING', { mintingfee: null, token_id: 'x' }],
  ['TOKEN_ID_INVALID', { token_id: 'aaaaaaaaaaaa', tier: 'gold' }],
  ['TOKEN_ID_INVALID', { token_id: 7 }],
  ['TOKEN_ID_INVALID', { token_id: scout.tokenId, tier: 'gold' }],
  ['TIER_INVALID', { tier: 'constructor' }, { permissioned_routes: 1 }],
  ['TIER_INVALID', { tier: ['personal'] }],
  ['PERMISSIONS_FORMAT', {}, { permissioned_routes: {}, max_requests: 0 }],
  ['PERMISSIONS_TOO_LARGE', {}, { permissioned_routes: 'x'.repeat(16_385) }],
  ['PERMISSIONS_PARSE_FAILED', {}, { permissioned_routes: 'x'.repeat(16_384) }],
  ['PERMISSIONS_PARSE_FAILED', {}, { permissioned_routes: '{"entities":{}}' }],
  ['PRIVILEGED_OPERATIONS_DENIED', {}, routes('/nowhere', '/api/metrics')],
  ['PRIVILEGED_OPERATIONS_DENIED', {}, routes('/API//Sessions/revoke/')],
  ['PERMISSIONS_INVALID', {}, { ...routes('/nowhere'), max_requests: 0 }],
  ['FEE_PARAMS_INVALID', { mintingfee: 'x' }, { max_requests: 0 }],
  ['FEE_PARAMS_INVALID', {}, { max_requests: 1.5 }],
  ['FEE_PARAMS_INVALID', {}, { max_requests: [100] }],
  ['FEE_PARAMS_INVALID', {}, { max_requests: Number.MAX_SAFE_INTEGER, maxrq_window: 1 }],
  ['FEE_PARAMS_INVALID', {}, { maxrq_window: 86_401 }],
  ['FEE_PARAMS_INVALID', {}, { not_after: '1970-01-01' }],
  ['FEE_PARAMS_INVALID', {}, { not_after: '2020-01-01' }],
  ['FEE_PARAMS_INVALID', {}, { not_after: '2099-02-30' }],
  ['FEE_MISMATCH', { mintingfee: '0.280002' }],
  ['FEE_MISMATCH', { mintingfee: '0.28 NEAR' }],
  ['FEE_MISMATCH', { mintingfee: ['0.28'] }],
  ['FEE_MISMATCH', { mintingfee: 0 }],
])('%#: the first fault is %s', async (code, top, values = {}) => {
  const reply = await sign(order(top, values));
  expect(reply.code).toBe(`SIGNCLIENT_${code}`);
  expect(reply.status).toBe(code.startsWith('PRIVILEGED') ? 403 : 400);
});

test('refusals say what to mend', async () => {
  const fee = await sign(order({ mintingfee: 1 }));
  expect(fee.json.error.details).toEqual({ clientFee: '1', serverFee: '0.28' });
  const route = await sign(order({}, routes('/api/logout', '/nowhere')));
  expect(route.json.error.details).toEqual({ invalidRoutes: ['/nowhere'] });
});

test('an id has one set of terms, also under a race and after a restart', async () => {
  const first = await startTestServer();
  const token_id = randomTokenId();
  const orders = [order({ token_id }), order({ token_id, tier: 'collectible', mintingfee: 1000 })];
  const refused = order({ token_id, tier: 'enterprise' });
  expect((await sign(refused, first)).code).toBe('SIGNCLIENT_FEE_MISMATCH');
  const raced = await Promise.all(orders.map((body) => sign(body, first)));
  const statuses = raced.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([201, 400]);
  expect(raced[statuses.indexOf(400)].text).not.toContain('signature');
  const drawn = (await sign(order(), first)).json.token_id;
  await first.close();

  const second = await startTestServer({ IDCLAW_DATA_DIR: first.dataDir });
  onTestFinished(() => second.close());
  for (const [index, body] of orders.entries()) {
    expect((await sign(body, second)).status).toBe(statuses[index]);
  }
  const other = await sign({ ...orders[1], token_id: drawn }, second);
  expect(other.code).toBe('SIGNCLIENT_TOKEN_ID_INVALID');
});

test('one address gets only so many signatures an hour, and refusals use none', async () => {
  const limited = await startTestServer({ SIGNCLIENT_PER_HOUR: '2', TRUST_PROXY: '127.0.0.1/32' });
  onTestFinished(() => limited.close());
  const from = (address, body) =>
    limited.call('POST', '/api/signclient', { body, headers: { 'x-forwarded-for': address } });
  const token_id = randomTokenId();
  const replies = [];
  for (const top of [{ mintingfee: 1 }, {}, {}, { token_id }]) {
    replies.push(await from('203.0.113.1', order(top)));
  }
  expect(replies.map(({ status }) => status)).toEqual([400, 201, 201, 429]);
  expect(Number(replies[3].headers.get('retry-after'))).toBeGreaterThan(0);
  const otherTerms = order({ token_id, tier: 'collectible', mintingfee: '1000' });
  expect((await from('203.0.113.2', otherTerms)).status).toBe(201);
});
