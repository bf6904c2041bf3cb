import { signHola } from '@idclaw/hola-codec';
import { afterAll, expect, test } from 'vitest';
import { serveCli } from '../test-support/cli.js';

const server = await serveCli();
afterAll(() => server.stop());
const [scout, scribe] = await Promise.all(['scout', 'scribe'].map(server.credentials));

async function runJson(command, options) {
  const { code, stdout } = await server.run(`${command} --json`, options);
  return { code, ...JSON.parse(stdout) };
}

test('a line is signed, dropped, and taken once', async () => {
  const dropped = await server.run('hola drop --as scout --to scribe');
  expect([dropped.code, dropped.stdout]).toEqual([0, expect.stringContaining(scribe.tokenId)]);
  expect(await runJson('hola take --as scribe --from admin')).toMatchObject({
    code: 1,
    error: { code: 'HOLA_DROP_EMPTY' },
  });
  const taken = await server.run('hola take --as scribe --from scout');
  expect([taken.code, taken.stdout]).toEqual([
    0,
    expect.stringContaining(`verified: ${scout.tokenId}`),
  ]);
  expect((await server.run('hola take --as scribe')).code).toBe(1);
});

test('a piped line is dropped, and exits with 1 if it fails when taken', async () => {
  const hola = await signHola(scout, { recipient: scribe.tokenId, now: Date.now() - 60_000 });
  const input = `Here it is: ${hola}\r\n`;
  expect(await runJson('hola drop --as scout', { input })).toMatchObject({
    code: 0,
    ok: true,
    hola,
  });
  expect(await runJson('hola take --as scribe --max-age 30s')).toMatchObject({
    code: 1,
    hola,
    failureReasons: ['timestamp_stale_or_future'],
  });
});

test('a line needs exactly one recipient', async () => {
  const hola = await signHola(scout);
  expect(await runJson(`hola drop ${hola} --as scout`)).toMatchObject({
    code: 1,
    error: { code: 'HOLA_DROP_RECIPIENT_INVALID' },
  });
  expect((await runJson(`hola drop ${hola} --as scout --to scribe`)).code).toBe(2);
});
