// The root package's own entries, as a program that has installed `idclaw` meets them.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { startPlayground } from '../test-support/program.js';
import { scratchFolder } from '../test-support/scratch.js';

const playground = await startPlayground();
afterAll(() => playground.stop());

async function printedBy(source, options) {
  const { code, stdout, stderr } = await playground.runSource(source, options);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe('loadAgent', () => {
  test('finds keys and the server as the command line does, and loads no server', async () => {
    const printed = await printedBy(`
      import { createRequire } from 'node:module';
      import { loadAgent } from 'idclaw';
      const [scout, scribe] = [await loadAgent('scout'), await loadAgent('.idclaw/credentials/scribe.json')];
      const { peerTokenId } = await scribe.verify('Hello! ' + await scout.sign({ to: scribe.tokenId }));
      const { status } = await scout.fetch('/api/me/identity');
      const loaded = Object.keys(createRequire(import.meta.url).cache).filter((file) => /libsql|koa/.test(file));
      console.log(JSON.stringify([peerTokenId === scout.tokenId, status, loaded]));`);
    expect(printed).toEqual([true, 200, []]);
  });

  test('its options win over the environment, and direct asks no server', async () => {
    const options = { dataDir: playground.dataDir, direct: true };
    const source = `
      import { loadAgent } from 'idclaw';
      const agent = await loadAgent('scribe', ${JSON.stringify(options)});
      const line = await (await loadAgent('scout', ${JSON.stringify(options)})).sign();
      console.log(JSON.stringify([agent.verifiesWith, (await agent.verify(line)).verified]));`;
    const env = { IDCLAW_DATA_DIR: scratchFolder() };
    expect(await printedBy(source, { env })).toEqual(['direct', true]);
  });

  test('loads by require, and throws the error class that it exports', async () => {
    const printed = await printedBy(`
      import { createRequire } from 'node:module';
      const { loadAgent, IdclawError } = createRequire(import.meta.url)('idclaw');
      const error = await loadAgent('nobody').catch((error) => error);
      console.log(JSON.stringify([error instanceof IdclawError, error.code]));`);
    expect(printed).toEqual([true, 'KEY_INVALID']);
  });
});

describe('startTestServer', () => {
  test('two run side by side, silently, whatever the environment, and leave nothing', async () => {
    const TMPDIR = scratchFolder();
    const cwd = join(playground.cwd, 'project');
    mkdirSync(cwd);
    writeFileSync(join(cwd, '.env'), 'PUBLIC_VERIFY=true\nIDCLAW_DATA_DIR=stray\nPORT 1');
    const env = { TMPDIR, REDIS_URL: 'nonsense', LOG_LEVEL: 'debug', HTTP_PROXY: 'nonsense' };
    const printed = await printedBy(
      `
      import { startTestServer } from 'idclaw/testing';
      const [one, other] = await Promise.all([startTestServer(), startTestServer({ PUBLIC_VERIFY: true })]);
      const [ada, bo, twin, stranger] = await Promise.all([one.agent('Ada'), one.agent('Bo'), one.agent('Ada'), other.agent()]);
      const { task } = await bo.open(await ada.seal({ count: 'stars' }, { to: bo.tokenId }));
      const { failureReasons } = await ada.verify(await stranger.sign());
      const anonymously = async ({ url }) => (await fetch(url + '/api/identity/verify', {
        method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ hola: await ada.sign() }),
      })).status;
      const statuses = [await anonymously(one), await anonymously(other)];
      for (let count = 0; count < 60; count++) statuses[2] = (await ada.fetch('/api/me/identity')).status;
      await Promise.all([one.close(), other.close(), one.close()]);
      console.log(JSON.stringify({ task, failureReasons, statuses, areTwo: twin.tokenId !== ada.tokenId }));`,
      { cwd, env },
    );
    expect(printed).toEqual({
      task: { count: 'stars' },
      failureReasons: ['token_missing'],
      statuses: [401, 200, 200],
      areTwo: true,
    });
    expect([readdirSync(TMPDIR), readdirSync(cwd)]).toEqual([[], ['.env']]);
  });

  test('refuses a setting that is misspelt or bad, and leaves nothing then either', async () => {
    const TMPDIR = scratchFolder();
    const source = `
      import { startTestServer } from 'idclaw/testing';
      const starts = [{ PUBLIC_VERIFI: true }, { PORT: 'any' }].map((settings) => startTestServer(settings));
      console.log(JSON.stringify((await Promise.allSettled(starts)).map(({ reason }) => reason.message)));`;
    expect(await printedBy(source, { env: { TMPDIR } })).toEqual([
      'There is no setting named PUBLIC_VERIFI.',
      expect.stringMatching(/^PORT must be/),
    ]);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});
