// An MCP host starts the CLI in another program's folder, and through no shell.
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { runCli, serveCli } from '../test-support/cli.js';
import { scratchFolder } from '../test-support/scratch.js';

const server = await serveCli();
afterAll(() => server.stop());

describe("another program's .env", () => {
  function runBeside(content, args) {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, '.env'), content);
    return runCli(args, { cwd, env: { IDCLAW_DATA_DIR: server.dataDir } });
  }
  const ENCRYPTED = Buffer.from('\0GITCRYPT\0\xff\xfe\x80\x81', 'latin1');

  test.each([
    ['host=db', 'host=db\nport=5432'],
    ['a comment in Windows-1252', Buffer.from('# café\nOTHER=1', 'latin1')],
    ['its whole text encrypted', ENCRYPTED],
    ['its values encrypted', 'PORT="encrypted:BDqDBibm4wsYqMpCjTQ6Bs"'],
    ['300 kB', `CERTIFICATE=${'x'.repeat(300_000)}`],
  ])('with %s stops no client command', async (_, content) => {
    const { code, stdout } = await runBeside(content, 'hola sign --as scout');
    expect([code, stdout.slice(0, 5)]).toEqual([0, 'HOLA/']);
  });

  test('is still refused where it may hide a setting of ours', async () => {
    const runs = await Promise.all([
      runBeside('identyclaw_base_url=http://127.0.0.1:1', 'hola sign --as scout'),
      runBeside(ENCRYPTED, 'serve --port 0'),
      runBeside('host=db', 'doctor'),
    ]);
    for (const run of runs)
      expect([run.code, run.stderr]).toEqual([2, expect.stringMatching(/\.env/)]);
  });
});

describe('~ in a path', () => {
  test('is the home folder in settings, options and arguments', async () => {
    const [cwd, HOME] = [scratchFolder(), scratchFolder()];
    const run = (args, env) => server.run(args, { cwd, env: { HOME, ...env } });
    cpSync(join(server.dataDir, 'credentials', 'scout.json'), join(HOME, 'ada.json'));
    writeFileSync(join(HOME, 'task.json'), '{"count": "stars"}');
    const runs = await Promise.all([
      run('keygen grace', { IDCLAW_DATA_DIR: '~/.idclaw' }),
      run('keygen ~/linus.json'),
      run('seal ~/task.json --as ~/ada.json'),
      run('hola sign', { NEAR_CREDENTIALS_FILE_PATH: '~/ada.json' }),
      run('delegate create homely --as ~/ada.json --out ~/homely.json'),
      run('backup ~/copy', { IDCLAW_DATA_DIR: server.dataDir }),
    ]);
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0, 0]);
    expect(readdirSync(cwd)).toEqual([]);
    for (const made of ['.idclaw/credentials/grace.json', 'linus.json', 'homely.json', 'copy']) {
      expect(existsSync(join(HOME, made)), made).toBe(true);
    }
  });

  test('still finds the keys that are in a folder named ~', async () => {
    const cwd = scratchFolder();
    cpSync(join(server.dataDir, 'credentials'), join(cwd, '~/.idclaw/credentials'), {
      recursive: true,
    });
    const env = { HOME: scratchFolder(), IDCLAW_DATA_DIR: '~/.idclaw' };
    expect((await runCli('hola sign --as scout', { cwd, env })).code).toBe(0);
  });
});
