import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { webDid } from '@idclaw/did-rodit';
import { signHola } from '@idclaw/hola-codec';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { createAuthority } from '../test-support/certificates.js';
import { CLI, runCli } from '../test-support/cli.js';
import { connectMcp, MCP_CLIENTS } from '../test-support/mcp.js';
import { behindProxy, onLoopback, startProxy } from '../test-support/proxy.js';
import { findTool } from '../test-support/required-tool.js';
import { scratchFolder } from '../test-support/scratch.js';
import { startTestChain, startTestServer } from '../test-support/server.js';

const NO_DNS = {
  NODE_OPTIONS: `--import=${new URL('../test-support/no-dns.mjs', import.meta.url)}`,
};
const authority = findTool('openssl') && createAuthority();
const server = await startTestServer({ PUBLIC_URL: 'https://id.test', LOGIN_HOSTS: '127.0.0.1' });
const scout = await server.credentials('scout');
afterAll(server.close);

async function started(starting) {
  const running = await starting;
  onTestFinished(running.close);
  return running;
}
const portOf = async (listener) => (await started(onLoopback(listener))).port;
const run = (args, env, options?) => runCli(args, { ...options, env: { ...NO_DNS, ...env } });

async function failureAt(IDENTYCLAW_BASE_URL, env = {}) {
  const { code, stdout, stderr } = await run('agents --json', { IDENTYCLAW_BASE_URL, ...env });
  expect(code).toBe(2);
  const { error } = JSON.parse(stdout);
  expect(error.code).toBe('SERVER_UNREACHABLE');
  return { reason: error.details?.reason, said: stderr, printed: stdout + stderr };
}
const failure = (reason, words) => ({ reason, said: expect.stringMatching(words) });

describe('a failure to connect names its cause and its fix', () => {
  test('for a closed port', async () => {
    const { port, close } = await onLoopback(createServer());
    await close();
    expect(await failureAt(`http://127.0.0.1:${port}`)).toMatchObject(
      failure('refused', /refused.*"idclaw serve"/),
    );
  });

  test('for an unknown host', async () => {
    expect(await failureAt('http://id.test')).toMatchObject(failure('dns', /DNS.*HTTPS_PROXY/));
  });

  test.each([
    ['hangs up at once', (socket) => socket.end(), 'hang_up'],
    ['resets at once', (socket) => socket.resetAndDestroy(), 'hang_up'],
    [
      'stops in the body',
      (socket) =>
        socket.once('data', () => socket.end('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n{')),
      'hang_up',
    ],
    [
      'speaks another protocol',
      (socket) => socket.once('data', () => socket.end('SSH-2.0\r\n')),
      'not_http',
    ],
  ])('for a port that %s', async (_, onConnection, reason) => {
    const port = await portOf(createServer(onConnection));
    expect(await failureAt(`http://127.0.0.1:${port}`)).toMatchObject(failure(reason, /Check/));
  });

  test('for TLS to a plain port', async () => {
    expect(await failureAt(server.url.replace('http', 'https'))).toMatchObject(
      failure('not_tls', /Use http:/),
    );
  });

  test.skipIf(!authority).each([
    ['untrusted', 'IP:127.0.0.1', 1, /not trusted.*NODE_EXTRA_CA_CERTS/],
    ['expired', 'IP:127.0.0.1', 0, /expired.*Renew/],
    ['wrong_name', 'DNS:other.test', 1, /another host name/],
  ])('for a certificate: %s', async (fault, name, days, words) => {
    const port = await portOf(createTlsServer(authority.issue(name, { days })));
    const env = fault === 'untrusted' ? {} : { NODE_EXTRA_CA_CERTS: authority.path };
    expect(await failureAt(`https://127.0.0.1:${port}`, env)).toMatchObject(
      failure(`certificate_${fault}`, words),
    );
  });

  test('for a proxy that wants another password, which is not shown', async () => {
    const { port } = await started(startProxy({ user: 'ada:right' }));
    const found = await failureAt('https://id.test', {
      https_proxy: `ada:hunter2@127.0.0.1:${port}`,
    });
    expect(found).toMatchObject(failure('proxy_authentication', /user name and password/));
    expect(found.printed).not.toContain('hunter2');
  });

  test('for a NEAR node that is silent', async () => {
    const NEAR_RPC_URL = `http://127.0.0.1:${await portOf(createServer())}/api-key`;
    const env = { NEAR_RPC_URL, NEAR_CONTRACT_ID: 'passports.test', NEAR_RPC_TIMEOUT: '300' };
    const input = await signHola(scout);
    const { code, stdout, stderr } = await run('hola verify --direct --json', env, { input });
    expect(code).toBe(2);
    expect(JSON.parse(stdout).error).toMatchObject({
      code: 'SERVER_UNREACHABLE',
      details: { reason: 'timeout' },
    });
    expect(stderr).toMatch(/registry.*no answer in time.*firewall/);
    expect(stdout + stderr).not.toContain('api-key');
  });
});

describe('where only a proxy leads out', () => {
  async function proxied() {
    const proxy = await started(startProxy());
    const IDENTYCLAW_BASE_URL = behindProxy(server.url);
    return {
      proxy,
      env: { IDENTYCLAW_BASE_URL, HTTP_PROXY: proxy.url, IDCLAW_DATA_DIR: server.dataDir },
    };
  }

  test('enroll reads the chain and sends its transactions', async () => {
    const { proxy, env } = await proxied();
    expect(await run('enroll --name Ada', env)).toMatchObject({ code: 0 });
    expect(proxy.seen).toContain(`POST ${env.IDENTYCLAW_BASE_URL}/rpc`);
  });

  test('idclaw mcp verifies a line', async () => {
    const { env } = await proxied();
    const kind = MCP_CLIENTS['SDK 2'];
    const args = [CLI, 'mcp', '--as', 'scribe'];
    const place = { cwd: scratchFolder(), env: { ...NO_DNS, ...env }, stderr: 'ignore' };
    const { use } = await connectMcp(
      kind,
      new kind.Stdio({ command: process.execPath, args, ...place }),
    );
    expect(await use('verify_hola', { hola: await signHola(scout) })).toMatchObject({
      verified: true,
    });
  });

  test('direct mode reads NEAR', async () => {
    const [proxy, chain] = [await started(startProxy()), await started(startTestChain())];
    const env = {
      NEAR_RPC_URL: behindProxy(chain.near.url),
      NEAR_CONTRACT_ID: chain.near.contractId,
      http_proxy: proxy.url,
    };
    const input = await signHola(await chain.enrol());
    expect(await run('hola verify --direct', env, { input })).toMatchObject({ code: 0 });
  });

  test.skipIf(!authority)('TLS goes through a tunnel, and is checked inside it', async () => {
    const proxy = await started(startProxy());
    const front = createTlsServer(authority.issue('DNS:id.test'), (socket) => {
      const inner = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
      socket
        .on('error', () => {})
        .pipe(inner)
        .pipe(socket);
    });
    const port = await portOf(front);
    const env = { HTTPS_PROXY: proxy.url, NODE_EXTRA_CA_CERTS: authority.path };
    const listed = await run('agents', { ...env, IDENTYCLAW_BASE_URL: `https://id.test:${port}` });
    expect([listed.code, listed.stderr, proxy.seen]).toEqual([0, '', [`CONNECT id.test:${port}`]]);
    expect((await failureAt(`https://other.test:${port}`, env)).reason).toBe(
      'certificate_wrong_name',
    );
  });

  test("a .env file names the proxy, unless it is another program's", async () => {
    const { proxy, env } = await proxied();
    const { IDENTYCLAW_BASE_URL } = env;
    const cwd = scratchFolder();
    writeFileSync(join(cwd, '.env'), `HTTP_PROXY=${proxy.url}\n`);
    await run('agents', { IDENTYCLAW_BASE_URL }, { cwd });
    expect(proxy.seen).toEqual([]);
    writeFileSync(
      join(cwd, '.env'),
      `HTTP_PROXY=${proxy.url}\nIDENTYCLAW_BASE_URL=${IDENTYCLAW_BASE_URL}`,
    );
    expect((await run('agents', {}, { cwd })).code).toBe(0);
  });

  test('loopback stays direct, and loads no proxy library', async () => {
    const { proxy, env } = await proxied();
    const direct = { ...env, IDENTYCLAW_BASE_URL: server.url, NODE_DEBUG: 'esm' };
    const { code, stderr } = await run('agents', direct);
    expect([code, proxy.seen]).toEqual([0, []]);
    expect(stderr).toContain('/node_modules/jose/');
    expect(stderr).not.toContain('/node_modules/undici/');
  });
});

test("did resolve with no key takes the server's did:web at any address, and no other host's", async () => {
  const resolve = (origin) =>
    run(`did resolve ${webDid(scout.tokenId, origin)} --json`, { IDENTYCLAW_BASE_URL: server.url });
  const [own, foreign] = [await resolve('https://id.test'), await resolve('https://other.test')];
  expect(JSON.parse(own.stdout).id).toBe(webDid(scout.tokenId, 'https://id.test'));
  expect([foreign.code, JSON.parse(foreign.stdout).error.code]).toEqual([1, 'INVALID_DID']);
});
