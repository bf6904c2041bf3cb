import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import { signHola } from '@idclaw/hola-codec';
import { expect, onTestFinished, test } from 'vitest';
import { createAuthority } from '../../test-support/certificates.js';
import { instance, ownRedis, subagentOf } from '../../test-support/fleet.js';
import { findTool } from '../../test-support/required-tool.js';

const MANUAL = readFileSync(new URL('../../docs/deployment.md', import.meta.url), 'utf8');
const ACL = /^ACL SETUSER [^`]+/m.exec(MANUAL)[0].trim().split(/\s+/);

/** Drops a caller that does not name it, as a front for many databases does. */
async function frontOf(redis, certificate) {
  const front = createServer(certificate, (caller) => {
    if (caller.servername !== 'localhost') caller.destroy();
    else pipeline(caller, connect(redis.port, '127.0.0.1'), caller, () => {});
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void front.close());
  return front.address().port;
}

test.skipIf(!findTool('redis-server') || !findTool('openssl'))(
  'a server works through a TLS front that routes by name, with the documented ACL',
  async () => {
    const [redis, authority] = [await ownRedis(), createAuthority()];
    await redis.command(...ACL);
    // Redis knows this command only from 7.2.
    await redis.command('ACL', 'SETUSER', 'idclaw', '+waitaof').catch(() => {});
    const port = await frontOf(redis, authority.issue('DNS:localhost'));
    const REDIS_URL = `rediss://idclaw:PASSWORD@localhost:${port}/2`;
    const server = await instance({ REDIS_URL, NODE_EXTRA_CA_CERTS: authority.path });
    expect(await server.health()).toBe('healthy');
    const scout = await server.credentials('scout');
    const jwt = await server.jwtOf(await server.credentials('scribe'));
    const line = await signHola(await subagentOf(server.client(scout), 'worker'));
    expect([await server.verdict(jwt, line), await server.verdict(jwt, line)]).toEqual([
      'accepted',
      'nonce_replay,delegation valid',
    ]);
    await server.client(scout).revokeDelegation('worker');
    expect(await redis.command('ACL', 'LOG')).toEqual([]);
  },
);

test('the documented ACL has every command of the scripts', () => {
  const folder = new URL('../../packages/state-store/src/redis/', import.meta.url);
  const source = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));
  const called = [...source.join().matchAll(/redis\.p?call\(\s*'(\w+)'/g)];
  const rules = new Set(called.map(([, name]) => `+${name.toLowerCase()}`));
  expect(rules).toContain('+hmget');
  expect([...rules].filter((rule) => !ACL.includes(rule))).toEqual([]);
});
