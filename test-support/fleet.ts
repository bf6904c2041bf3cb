import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { expect, onTestFinished, vi } from 'vitest';
import { serveCli } from './cli.js';
import { startRedis } from './redis.js';
import { startTestChain } from './server.js';

// These tests start several processes, each of which can take many seconds on a loaded machine.
vi.setConfig({ testTimeout: 300_000 });

/** A loaded machine must not look like an outage, except where a test sets a deadline itself. */
export const PATIENT = { NEAR_RPC_TIMEOUT: '30000', REDIS_TIMEOUT: '30000' };

export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The built server, killed when the test ends. Given a stopped one's `cwd`, it takes its data. */
export async function instance(env = {}, cwd = undefined) {
  const server = await serveCli({ cwd, env: { ...PATIENT, ...env } });
  onTestFinished(() => server.stop('SIGKILL'));
  const post = (jwt, hola) => server.call('POST', '/api/identity/verify', { jwt, body: { hola } });
  return {
    ...server,
    /** `accepted`, the reasons for a refusal, or the status and code of an error. */
    async verdict(jwt, hola) {
      const { status, json, code } = await post(jwt, hola);
      if (status !== 200) return `${status} ${code}`;
      if (json.verified) return 'accepted';
      const delegation = json.delegation ? [`delegation ${json.delegation.status}`] : [];
      return [...json.failureReasons, ...delegation].join();
    },
    post,
    sessionStatus: async (jwt) => (await server.call('GET', '/api/holanonce16ts', { jwt })).status,
    health: async () => (await server.call('GET', '/health')).json.status,
    async metric(name) {
      const text = await (await fetch(server.metricsUrl)).text();
      const sample = text.split('\n').find((line) => line.startsWith(`${name} `));
      return Number(sample?.slice(name.length));
    },
  };
}

export async function ownRedis(...args) {
  const redis = await startRedis({ args });
  onTestFinished(redis.close);
  return redis;
}

/** A stand-in NEAR node with two agents on it. */
export async function ownChain(serverFields = {}) {
  const chain = await startTestChain(serverFields);
  onTestFinished(chain.close);
  return { ...chain, caller: await chain.enrol(), sender: await chain.enrol() };
}

/** Two instances on one Redis and one chain, and a session of `caller`. */
export async function pairOn(redis, env = {}) {
  const chain = await ownChain();
  const settings = { ...chain.settings, REDIS_URL: redis.url, ...env };
  const [a, b] = await Promise.all([instance(settings), instance(settings)]);
  await eventually(() => Promise.all([a.health(), b.health()])).toEqual(['healthy', 'healthy']);
  return { ...chain, settings, a, b, jwt: await a.jwtOf(chain.caller) };
}

/** The settings with which another instance uses this one's local registry. */
export const followerOf = ({ url, contractId, dataDir }) => ({
  NEAR_RPC_URL: `${url}/rpc`,
  NEAR_CONTRACT_ID: contractId,
  NEAR_CREDENTIALS_FILE_PATH: join(dataDir, 'credentials', 'server.json'),
});

export async function subagentOf(client, delegateId) {
  const signer = signerFromSeed(randomSeed());
  return { signer, delegation: await client.delegate({ delegateId, publicKey: signer.publicKey }) };
}

export const linesOf = (sender, count) =>
  Promise.all(Array.from({ length: count }, () => signHola(sender)));

/** Runs `task` for each index below `count`, `width` at a time. */
export async function inParallel(count, width, task) {
  const results = [];
  let next = 0;
  async function work() {
    for (let index = next++; index < count; index = next++) results[index] = await task(index);
  }
  await Promise.all(Array.from({ length: width }, work));
  return results;
}

export const distinct = (values) => [...new Set(values)].sort();
