import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pricePassport } from '@idclaw/rodit-mint';
import { formatRoutes, SESSION_ROUTES } from '@idclaw/rodit-passport';
import { expect, onTestFinished, test } from 'vitest';
import { startNearServer, startTestServer } from '../../../test-support/server.js';

async function started(starting) {
  const server = await starting;
  onTestFinished(() => server.close());
  return server;
}

test('it publishes enough to price a passport that the server then signs', async () => {
  const settings = { MINTING_FEE: '0.5', MINTING_COLLECTIBLE_FEE: '496' };
  const server = await started(startTestServer(settings));
  const { minting, enrollmentSteps } = await server.client().enrollmentInfo();
  expect(enrollmentSteps.map(({ step }) => step)).toEqual([1, 2, 3, 4]);
  expect(minting).toEqual({
    available: true,
    registry: 'local',
    contractId: 'registry.idclaw',
    rpcUrl: `${server.url}/rpc`,
    feeAccount: (await server.credentials('operator')).accountId,
    baseFee: '0.5',
    minimumFee: '0.018',
    tiers: {
      personal: { maxRequests: 48, windowSeconds: 60 },
      enterprise: { maxRequests: 4999, windowSeconds: 60, feePerYear: '1806' },
      collectible: { maxRequests: 496, windowSeconds: 60, fee: '496' },
    },
    grantableRoutes: SESSION_ROUTES,
  });

  const not_after = new Date(Date.now() + 30.5 * 86_400_000).toISOString();
  const prices = { baseFee: 0.5, collectibleFee: 496 };
  for (const tier of Object.keys(minting.tiers)) {
    const { fee } = pricePassport({ tier, not_after }, prices);
    const tobesignedValues = { not_after, permissioned_routes: formatRoutes(SESSION_ROUTES) };
    const signed = await server.client().signClient({ tier, tobesignedValues, mintingfee: fee });
    expect(signed.fee_data.mintingfee).toBe(fee);
  }
});

test('on NEAR it publishes no RPC URL but the public one', async () => {
  const silent = await started(startNearServer());
  const { text, json } = await silent.call('GET', '/.well-known/enrollment');
  expect(json.minting).toMatchObject({ registry: 'near', rpcUrl: null, available: false });
  expect(text).not.toContain(silent.near.url);

  const open = await started(startNearServer({ NEAR_PUBLIC_RPC_URL: 'https://rpc.example.com/' }));
  expect((await open.client().enrollmentInfo()).minting.rpcUrl).toMatch(/rpc\.example\.com/);
});

test("taking the local issuer's key away closes enrolment", async () => {
  const first = await startTestServer();
  await first.close();
  rmSync(join(first.dataDir, 'credentials', 'issuer.json'));
  const server = await started(startTestServer({ IDCLAW_DATA_DIR: first.dataDir }));
  expect((await server.client().enrollmentInfo()).minting.available).toBe(false);
  const tobesignedValues = { permissioned_routes: formatRoutes([]) };
  const body = { tier: 'collectible', mintingfee: '1000', tobesignedValues };
  expect((await server.call('POST', '/api/signclient', { body })).status).toBe(503);
});

test('its links lead somewhere', async () => {
  const server = await started(startNearServer());
  const { text } = await server.call('GET', '/.well-known/enrollment');
  const paths = [...text.matchAll(/"http:\/\/[^/"]+(\/[^"]+)"/g)].map(([, path]) => path);
  expect(paths).toHaveLength(5);
  for (const path of paths) expect((await server.call('GET', path)).status, path).toBe(200);
});
