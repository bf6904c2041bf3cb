import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { expect, onTestFinished, test } from 'vitest';
import { CLI } from '../../test-support/cli.js';
import { eventually, inParallel, instance, ownChain, ownRedis } from '../../test-support/fleet.js';
import { openConnection } from '../../test-support/raw-http.js';
import { findTool } from '../../test-support/required-tool.js';
import { scratchFolder } from '../../test-support/scratch.js';

/** Resolves once the server has taken up a POST, and gives the function that sends its body. */
async function beginPost(url, path, body, jwt = '') {
  const text = JSON.stringify(body);
  const { socket, reply, received } = await openConnection(url);
  socket.write(
    `POST ${path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${jwt}\r\nExpect: 100-continue\r\n` +
      `Content-Type: application/json\r\nContent-Length: ${text.length}\r\n\r\n`,
  );
  await eventually(received).toContain('100 Continue');
  return () => {
    socket.write(text);
    return reply();
  };
}

const isListening = (url) =>
  openConnection(url).then(
    ({ socket }) => Boolean(socket.destroy()),
    () => false,
  );

async function expectPromptExit({ child }) {
  const began = performance.now();
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(performance.now() - began).toBeLessThan(10_000);
}

test.each(['SIGTERM', 'SIGINT'])('%s answers a request in flight, and logs it', async (signal) => {
  const server = await instance();
  const jwt = await server.jwtOf(await server.credentials('scribe'));
  const hola = await signHola(await server.credentials('scout'));
  const finish = await beginPost(server.url, '/api/identity/verify', { hola }, jwt);
  const ended = server.stop(signal);
  await eventually(() => isListening(server.url)).toBe(false);
  server.child.kill(signal);

  const { json } = await finish();
  expect(json.verified).toBe(true);
  const { code, stderr } = await ended;
  expect(code).toBe(0);
  expect(stderr).toContain(json.requestId);
  expect(await (await instance({}, server.cwd)).verdict(jwt, hola)).toBe('nonce_replay');
});

test.skipIf(!findTool('redis-server'))(
  'it exits 0 within 10 s while Redis, the node and a caller all hang',
  async () => {
    const redis = await ownRedis();
    const { settings, near, sender } = await ownChain();
    const server = await instance({ ...settings, REDIS_URL: redis.url });
    near.fail('hang');
    server.call('GET', `/api/identity/token/${sender.tokenId}/public`).catch(() => {});
    await eventually(() => near.requests).toBeGreaterThan(0);
    redis.pause();
    await beginPost(server.url, '/api/login', {});
    await expectPromptExit(server);
  },
);

test('a log that nobody reads holds up neither callers nor the exit', async () => {
  const server = await instance();
  server.child.stderr.pause();
  const headers = { 'x-request-id': 'x'.repeat(128) };
  await inParallel(2000, 20, () => server.call('GET', '/nowhere', { headers }));
  await expectPromptExit(server);
  server.child.stderr.resume();
});

test.each(['start', 'exec --no -- idclaw serve'])('a SIGTERM to npm %s stops it', async (words) => {
  const cwd = scratchFolder();
  symlinkSync(CLI, join(cwd, 'idclaw.js'));
  mkdirSync(join(cwd, 'node_modules', '.bin'), { recursive: true });
  symlinkSync(CLI, join(cwd, 'node_modules', '.bin', 'idclaw'));
  const scripts = { start: 'true && node idclaw.js serve' };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ scripts }));
  const env = { PATH: process.env.PATH, HOME: cwd, PORT: '0', npm_config_update_notifier: 'false' };
  const npm = spawn('npm', words.split(' '), { cwd, env, detached: true });
  let isClosed = false;
  // The pipes close when the last process that holds them, the server, has ended.
  npm.on('close', () => {
    isClosed = true;
  });
  onTestFinished(() => void (isClosed || process.kill(-npm.pid, 'SIGKILL')));
  let output = '';
  npm.stdout.on('data', (text) => {
    output += text;
  });
  npm.stderr.resume();
  await eventually(() => output).toMatch(/listening on \S+\n/);
  const [, url] = /listening on (\S+)/.exec(output);

  const finish = await beginPost(url, '/rpc', { jsonrpc: '2.0', id: 1, method: 'status' });
  npm.kill('SIGTERM');
  await eventually(() => isListening(url)).toBe(false);
  expect((await finish()).status).toBe(200);
  await eventually(() => isClosed).toBe(true);
});
