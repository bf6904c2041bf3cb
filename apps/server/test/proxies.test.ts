import '../../../test-support/no-dns.mjs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { behindProxy, startProxy } from '../../../test-support/proxy.js';
import { startTestChain, startTestServer } from '../../../test-support/server.js';
import { examine } from '../src/doctor/examine.js';

const chain = await startTestChain();
afterAll(chain.close);
const NEAR_RPC_URL = behindProxy(chain.near.url, 'rpc.test');

async function started(starting) {
  const server = await starting;
  onTestFinished(() => server.close());
  return server;
}
const serverWith = (settings) => started(startTestServer({ ...chain.settings, ...settings }));
const registryFinding = async (settings) =>
  (await examine({ ...chain.settings, NEAR_RPC_URL, ...settings })).find(
    ({ check }) => check === 'registry',
  );

test('the server and doctor read NEAR through a proxy', async () => {
  const proxy = await started(startProxy());
  const server = await serverWith({ NEAR_RPC_URL, http_proxy: proxy.url });
  expect(await server.jwtOf(await chain.enrol())).toMatch(/^eyJ/);
  expect(await registryFinding({ HTTP_PROXY: proxy.url })).toMatchObject({ status: 'ok' });
});

test("the log and doctor name a cause and its fix, and never the proxy's password", async () => {
  const proxy = await started(startProxy({ user: 'ada:right' }));
  const HTTP_PROXY = `http://ada:hunter2@127.0.0.1:${proxy.port}`;
  const server = await serverWith({ NEAR_RPC_URL, HTTP_PROXY });
  await expect(server.jwtOf(await chain.enrol())).rejects.toMatchObject({ status: 503 });
  const fault = server.logs
    .map((line) => JSON.parse(line))
    .find(({ msg }) => msg === 'registry fault');
  expect(fault.hint).toContain('HTTP_PROXY');
  expect(fault.cause).toMatch(/wants a valid user/);
  const finding = JSON.stringify(await registryFinding({ HTTP_PROXY }));
  expect(finding).toMatch(/wants a valid user.*HTTP_PROXY/);
  expect(server.logs.join() + finding).not.toContain('hunter2');
  expect(JSON.stringify(await registryFinding({}))).toMatch(/not found in DNS.*spelling/);
});

test.each([{ NEAR_RPC_URL }, { SIGNPORTAL_API_URL: 'http://portal.test' }])(
  'a proxy setting that is needed and invalid stops the start: %j',
  async (settings) => {
    await expect(
      serverWith({ ...settings, HTTP_PROXY: 'socks5://p.test:1' }),
    ).rejects.toMatchObject({
      code: 'SETTING_INVALID',
    });
  },
);
