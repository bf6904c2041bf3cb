import { signHola } from '@idclaw/hola-codec';
import { signLogin } from '@idclaw/rodit-auth';
import { expect, onTestFinished, test } from 'vitest';
import {
  distinct,
  eventually,
  inParallel,
  instance,
  linesOf,
  ownChain,
} from '../../test-support/fleet.js';
import { startStandInNear } from '../../test-support/stand-in-near.js';

const FAULTS = ['429', '502', 'junk', 'panic', 'reset', 'hang'];
const DEADLINE_MS = 5000;
const UNCACHED = { NEAR_RPC_TIMEOUT: `${DEADLINE_MS}`, NEAR_RPC_CACHE_TTL: '0' };

test('whatever is wrong with the first URL, the next one is used', async () => {
  const { settings, near, caller, sender } = await ownChain();
  const broken = await startStandInNear();
  onTestFinished(broken.close);
  broken.fail('502');
  const urls = `${broken.url},${near.url}`;
  const server = await instance({ ...settings, ...UNCACHED, NEAR_RPC_URL: urls });
  const jwt = await server.jwtOf(caller);
  for (const fault of FAULTS) {
    broken.fail(fault);
    const before = broken.requests;
    const verdicts = [];
    // A URL that has failed rests for a moment before it is tried again.
    await eventually(async () => {
      verdicts.push(await server.verdict(jwt, await signHola(sender)));
      return broken.requests;
    }).toBeGreaterThan(before);
    expect(distinct(verdicts), fault).toEqual(['accepted']);
  }
});

test('a failing node is an outage within one deadline, and recovery needs no help', async () => {
  const { settings, near, caller, sender } = await ownChain();
  const server = await instance({ ...settings, ...UNCACHED });
  const jwt = await server.jwtOf(caller);
  const ask = (...request) =>
    server.call(...request).then(({ status, code }) => `${status} ${code}`);
  const id = sender.tokenId;

  for (const fault of FAULTS) {
    const line = await signHola(sender);
    const body = await signLogin(sender, { host: '127.0.0.1' });
    near.fail(fault);
    const began = performance.now();
    const answers = await Promise.all([
      server.verdict(jwt, line),
      ask('GET', `/api/identity/token/${id}/full`, { jwt }),
      ask('GET', `/api/identity/token/${id}/public`),
      ask('POST', '/api/login', { body }),
      ask('GET', '/api/agents'),
      ask('GET', `/.well-known/did/resolve?did=did:rodit:${id}`, { jwt }),
      server.sessionStatus(jwt),
    ]);
    expect(performance.now() - began, fault).toBeLessThan(2 * DEADLINE_MS);
    expect(answers, fault).toEqual([
      ...Array(4).fill('503 SERVICE_UNAVAILABLE'),
      '500 AGENT_DISCOVERY_FAILED',
      '500 DID_RESOLUTION_FAILED',
      200,
    ]);
    near.fail(null);
    await eventually(() => server.verdict(jwt, line)).toBe('accepted');
    expect((await server.call('POST', '/api/login', { body })).status).toBe(200);
  }
});

test('200 lines from one sender cost at most 10 reads of the chain', async () => {
  const { settings, near, caller, sender } = await ownChain();
  // Longer than the default, so that the count does not depend on the machine's speed.
  const server = await instance({ ...settings, NEAR_RPC_CACHE_TTL: '60000' });
  const jwt = await server.jwtOf(caller);
  const lines = await linesOf(sender, 200);
  const verdicts = await inParallel(200, 50, (index) => server.verdict(jwt, lines[index]));
  expect(distinct(verdicts)).toEqual(['accepted']);
  expect(near.requests).toBeLessThanOrEqual(10);
});
