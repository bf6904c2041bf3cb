import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../test-support/cli.js';
import { instance } from '../../test-support/fleet.js';
import { openConnection } from '../../test-support/raw-http.js';
import { scratchFolder } from '../../test-support/scratch.js';

async function refusalOf(env) {
  const { code, stdout, stderr } = await runCli('serve', { env: { PORT: '0', ...env } });
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/^error: .*\n$/);
  return stderr;
}

test('a port or a folder in use stops the start with one line, and a crash leaves no lock', async () => {
  const server = await instance();
  const { port } = new URL(server.url);
  expect(await refusalOf({ PORT: port })).toMatch(/port is in use.* set PORT/);
  expect(await refusalOf({ METRICS_PORT: port })).toMatch(/port is in use.* set METRICS_PORT/);
  expect(await refusalOf({ IDCLAW_DATA_DIR: server.dataDir })).toMatch(/Another process is using/);
  expect(await server.health()).toBe('healthy');

  await server.stop('SIGKILL');
  expect((await instance({}, server.cwd)).dataDir).toBe(server.dataDir);
});

test('a folder that cannot be written stops the start with one line', async () => {
  // A file in the way stops root too, as a mode would not.
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  const folder = join(file, 'data');
  expect(await refusalOf({ IDCLAW_DATA_DIR: folder })).toContain(`${folder} cannot be written`);
});

test('headers or a body that trickle in are cut off with the envelope', async () => {
  const server = await instance({ HEADERS_TIMEOUT: '1000', REQUEST_TIMEOUT: '2000' });
  const head = 'POST /api/login HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n';
  const openings = [`${head}X-Slow: `, `${head}Content-Length: 5000\r\n\r\n{`];
  const replies = openings.map(async (opening) => {
    const { socket, reply } = await openConnection(server.url);
    socket.write(opening);
    const trickle = setInterval(() => socket.writable && socket.write(' '), 100);
    return reply().finally(() => clearInterval(trickle));
  });
  const late = { status: 408, code: 'REQUEST_TIMEOUT' };
  expect(await Promise.all(replies)).toMatchObject([late, late]);
  expect(await server.health()).toBe('healthy');
});

test('metrics are off by default, and are labelled by route pattern on their own port', async () => {
  expect((await instance()).metricsUrl).toBeUndefined();
  const server = await instance({ METRICS_PORT: '0' });
  const { tokenId } = await server.credentials('scout');
  for (const path of [`/api/identity/token/${tokenId}/public`, `/${tokenId}`, '/metrics']) {
    await server.call('GET', path);
  }
  const route = 'route="GET /api/identity/token/{tokenId}/public"';
  expect(await server.metric(`idclaw_http_requests_total{${route},status="200"}`)).toBe(1);
  expect(await server.metric('idclaw_http_requests_total{route="unmatched",status="404"}')).toBe(2);
  expect(await server.metric(`idclaw_http_request_duration_seconds_count{${route}}`)).toBe(1);
  // The passport, and for its state the server's own and the root.
  expect(await server.metric('idclaw_registry_requests_total')).toBe(3);
  expect(await server.metric('process_resident_memory_bytes')).toBeGreaterThan(0);
  expect(await (await fetch(server.metricsUrl)).text()).not.toContain(tokenId);
  expect((await fetch(new URL('/health', server.metricsUrl))).status).toBe(404);
  expect((await server.stop()).code).toBe(0);
});
