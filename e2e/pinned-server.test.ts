import { afterAll, expect, test } from 'vitest';
import { runCli } from '../test-support/cli.js';
import { startTestServer } from '../test-support/server.js';

const server = await startTestServer();
afterAll(server.close);

async function logIn(pinned, as = 'scout', IDCLAW_DATA_DIR = server.dataDir) {
  const { tokenId: IDCLAW_SERVER_ID } = await server.credentials(pinned);
  const env = { IDENTYCLAW_BASE_URL: server.url, IDCLAW_DATA_DIR, IDCLAW_SERVER_ID };
  const { stdout, stderr } = await runCli(['login', '--as', as, '--json'], { env });
  return stdout + stderr;
}

test('IDCLAW_SERVER_ID admits the server that it names, and no other', async () => {
  expect(await logIn('server')).toContain('eyJ');
  const refused = await logIn('scribe');
  expect(refused).toContain('SERVER_NOT_AUTHENTIC');
  expect(refused).not.toContain('eyJ');
});

test('IDCLAW_SERVER_ID is not checked against the word of the server itself', async () => {
  const key = `${server.dataDir}/credentials/scout.json`;
  expect(await logIn('server', key, './elsewhere')).toContain('NEAR_RPC_URL');
});
