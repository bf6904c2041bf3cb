import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { plainEnv, run } from './steps.js';

const POLICIES = ['terms-of-service', 'privacy-policy', 'data-retention', 'why-identyclaw'];

async function get(url: string | URL, accept = '*/*'): Promise<string> {
  const response = await fetch(url, { headers: { accept, connection: 'close' } });
  const text = await response.text();
  assert.ok(response.ok && text, `${url} gave ${response.status}: ${text.slice(0, 200)}`);
  return text;
}

/** A page, and the scripts and styles that it links. */
async function tryPage(url: string): Promise<void> {
  const page = await get(url, 'text/html');
  const links = [...page.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)="(?!data:)([^"]+)"/g)];
  assert.ok(links.length > 0, `${url} links no script or style.`);
  for (const [, link = ''] of links) {
    const target = new URL(link, url);
    assert.equal(target.origin, new URL(url).origin);
    await get(target);
  }
}

async function tryGuides(url: string): Promise<void> {
  const uris: string[] = [];
  for (let query = ''; ; ) {
    const { resources, nextCursor } = JSON.parse(await get(`${url}/api/mcp/resources${query}`));
    uris.push(...resources.map(({ uri }: { uri: string }) => uri));
    if (!nextCursor) break;
    query = `?cursor=${encodeURIComponent(nextCursor)}`;
  }
  assert.ok(
    uris.some((uri) => /^(guide|doc):/.test(uri)),
    'No guide is listed.',
  );
  for (const uri of uris) {
    const { content } = JSON.parse(await get(`${url}/api/mcp/resource/${encodeURIComponent(uri)}`));
    assert.ok(content, `${uri} is empty.`);
  }
}

function tryHola(folder: string, url: string): void {
  const idclaw = (...args: string[]) =>
    run(folder, ['npx', '--no', '--', 'idclaw', ...args], { IDENTYCLAW_BASE_URL: url }).trim();
  const line = idclaw('hola', 'sign', '--as', 'scout');
  assert.equal(
    JSON.parse(idclaw('hola', 'verify', '--as', 'scribe', '--json', line)).verified,
    true,
  );
}

/** Runs `idclaw serve` in a folder and then `meanwhile`, and uses all that needs a shipped file. */
export async function tryServer(
  folder: string,
  cli: string,
  meanwhile: (url: string) => void,
): Promise<void> {
  const env = { PATH: plainEnv().PATH, PORT: '0', LOG_LEVEL: 'error' };
  const server = spawn(cli, ['serve', '--json'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'close');
  try {
    const { url } = await new Promise<{ url?: string }>((resolve, reject) => {
      let output = '';
      server.stdout.on('data', (text) => {
        output += text;
        if (output.endsWith('\n}\n') || /^\{.*\}\n$/.test(output)) resolve(JSON.parse(output));
      });
      ended.then(() => reject(new Error('The server ended at its start.')), reject);
    });
    assert.ok(url, 'The server did not start.');
    meanwhile(url);
    tryHola(folder, url);
    await tryPage(`${url}/docs`);
    await tryPage(`${url}/`);
    for (const name of POLICIES) await get(`${url}/.well-known/${name}`);
    await tryGuides(url);
  } finally {
    server.kill();
    await ended;
  }
}
