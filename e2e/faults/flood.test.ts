import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { randomTokenId } from '@idclaw/facial-tokenid';
import { signHola } from '@idclaw/hola-codec';
import { signLogin } from '@idclaw/rodit-auth';
import { expect, onTestFinished, test } from 'vitest';
import { distinct, inParallel, instance, ownChain } from '../../test-support/fleet.js';

/** Unknown ids, and logins of unknown passports, each from an address of its own. */
function floodOf({ url }, padding = '') {
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  let sent = 0;
  return async () => {
    const count = sent++;
    const isLogin = count % 2 === 1;
    const id = randomTokenId();
    const timestamp = Math.floor(Date.now() / 1000);
    const login = { roditid: id, timestamp, base64url_signature: 'A'.repeat(86), padding };
    const asking = request(url + (isLogin ? '/api/login' : `/api/identity/token/${id}/public`), {
      agent,
      method: isLogin ? 'POST' : 'GET',
      headers: {
        'content-type': 'application/json',
        'x-forwarded-for': `${padding.slice(0, 12_000)}, 2001:db8:${count.toString(16)}::1`,
      },
    });
    const [response] = await once(asking.end(isLogin ? JSON.stringify(login) : ''), 'response');
    await buffer(response);
    return response.statusCode;
  };
}

/** A node that answers as many requests as it has been granted, and says 429 to the rest. */
async function meterOf({ url }) {
  const meter = { left: Number.POSITIVE_INFINITY };
  const server = createServer(async (asked, response) => {
    const body = await buffer(asked);
    if (meter.left <= 0) return response.writeHead(429).end();
    meter.left--;
    response.end(await (await fetch(url, { method: 'POST', body })).text());
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(meter, { url: `http://127.0.0.1:${server.address().port}` });
}

test('under a flood of ids, addresses and logins, memory is bounded and sessions are served', async () => {
  const FLOOD = 3000;
  const server = await instance({
    TRUST_PROXY: '127.0.0.1',
    METRICS_PORT: '0',
    LOG_LEVEL: 'warn',
    NODE_OPTIONS: '--max-old-space-size=96',
  });
  const scout = await server.credentials('scout');
  const jwt = await server.jwtOf(await server.credentials('scribe'));
  // Together the requests are larger than the heap, so a server that kept them would die.
  const flood = floodOf(server, 'x'.repeat(60_000));
  const verdicts = [];
  const statuses = await inParallel(FLOOD, 64, async (index) => {
    if (index % 200 === 0) verdicts.push(await server.verdict(jwt, await signHola(scout)));
    return flood();
  });
  expect(distinct(statuses)).toEqual([401, 404]);
  expect(distinct(verdicts)).toEqual(['accepted']);
  expect(await server.metric('idclaw_registry_requests_total')).toBeGreaterThan(FLOOD);
  expect(await server.metric('process_resident_memory_bytes')).toBeLessThan(512 * 2 ** 20);
});

test('a flood does not use up a scarce RPC allowance', async () => {
  const { settings, near, caller, enrol } = await ownChain();
  const meter = await meterOf(near);
  const env = { NEAR_RPC_URL: meter.url, NEAR_RPC_CACHE_TTL: '60000', TRUST_PROXY: '127.0.0.1' };
  const server = await instance({ ...settings, ...env });
  const jwt = await server.jwtOf(caller);
  const flood = floodOf(server);

  // Only a 429 tells the server that there is an allowance.
  meter.left = 30;
  await inParallel(100, 32, flood);
  expect(meter.left).toBe(0);
  expect(await server.sessionStatus(jwt)).toBe(200);

  for (let period = 0; period < 3; period++) {
    meter.left = 60;
    expect(await inParallel(300, 32, flood)).toContain(503);
    for (const stranger of [await enrol(), await enrol(), await enrol()]) {
      expect(await server.verdict(jwt, await signHola(stranger))).toBe('accepted');
    }
    expect(await server.sessionStatus(await server.jwtOf(caller))).toBe(200);
  }
});

test.each([
  ['no proxy is trusted', '', 429, 403],
  ['another peer is trusted', '192.0.2.1', 429, 403],
  ['the peer is trusted', '127.0.0.0/8', 200, 200],
])('X-Forwarded-For when %s', async (_, TRUST_PROXY, pastTheLimit, fromElsewhere) => {
  const { settings, enrol } = await ownChain();
  const limit = { PUBLIC_RATE_BURST: '4', PUBLIC_RATE_PER_MINUTE: '1' };
  const server = await instance({ ...settings, ...limit, TRUST_PROXY });
  const claiming = (address) => ({ headers: { 'x-forwarded-for': address } });

  const body = await signLogin(await enrol({ allowed_cidr: '203.0.113.0/24' }));
  const login = await server.call('POST', '/api/login', { body, ...claiming('203.0.113.7') });
  expect(login.status).toBe(fromElsewhere);
  const replies = await inParallel(6, 1, (index) =>
    server.call('GET', '/api/login/timestamp', claiming(`198.51.100.${index}`)),
  );
  expect(replies.at(-1).status).toBe(pastTheLimit);
});
