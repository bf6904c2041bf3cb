import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { findTool } from '../../../test-support/required-tool.js';
import { scratchFolder } from '../../../test-support/scratch.js';

const OPENSSL = findTool('openssl');
const SENDER = fileURLToPath(new URL('sender-process.ts', import.meta.url));
const run = promisify(execFile);

// A child process, because Node takes further certificate authorities only as it starts.
test.skipIf(!OPENSSL)("TLS checks the URL's name, and close lets the process end", async () => {
  const cwd = scratchFolder();
  const command = `req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -subj /CN=a.test
    -addext subjectAltName=DNS:a.test`;
  await run(OPENSSL, command.split(/\s+/), { cwd });
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => readFileSync(join(cwd, name)));

  const seen = [];
  const server = createServer({ key, cert }, ({ url, socket }, reply) => {
    seen.push(socket.servername + url);
    if (url === '/hang') sending.child.stdin.end();
    else reply.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  const urls = ['a.test/in', 'b.test/in', '11.0.0.1/in', 'a.test/hang'];
  const args = ['--import', 'tsx', SENDER, String(server.address().port), ...urls];
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: join(cwd, 'cert.pem') };
  const sending = run(process.execPath, args, { env, timeout: 50_000 });
  expect((await sending).stdout).toBe('delivered unreachable unreachable closed ');
  expect(seen).toEqual(['a.test/in', 'a.test/hang']);
});
