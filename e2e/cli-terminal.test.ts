import { sealMessage, signHola } from '@idclaw/hola-codec';
import { formatCredentials } from '@idclaw/near-keys';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { GROUPS } from '../apps/cli/src/commands/groups.js';
import { runCli } from '../test-support/cli.js';
import { findTool } from '../test-support/required-tool.js';
import { scratchFolder } from '../test-support/scratch.js';
import { startNearServer } from '../test-support/server.js';
import { runOnTerminal } from '../test-support/shell.js';

const NAMES = GROUPS.flatMap(({ commands }) => Object.keys(commands));
const ESCAPES = '\x1b[2J\x9b31m\x07\u202e';
const ACTIVE = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;

describe('help', () => {
  test('the overview lists every command, on standard error if it was not asked for', async () => {
    const [asked, bare] = await Promise.all([runCli('--help'), runCli([])]);
    expect(asked.code).toBe(0);
    expect(NAMES.filter((name) => !asked.stdout.includes(`\n  ${name}  `))).toEqual([]);
    expect(bare).toEqual({ code: 2, stdout: '', stderr: asked.stdout });
  });

  test.concurrent.each(NAMES)('%s has an example and --json', async (name) => {
    const { code, stdout, stderr } = await runCli(`${name} --help`);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain(`Usage: idclaw ${name} `);
    expect(stdout).toMatch(/^ {2}--json /m);
    expect(stdout.split('\nExample:\n')[1]).toContain(`idclaw ${name}`);
  });

  test('"help seal" is "seal --help"', async () => {
    expect((await runCli('help seal')).stdout).toContain('Usage: idclaw seal ');
  });

  test('"hola sign", which is bundled apart, has the help that the whole program gives it', async () => {
    expect(await runCli('hola sign --help')).toEqual(await runCli('help hola sign'));
  });

  test.each([
    ['hola sing', "unknown command 'sing'. Did you mean sign? See --help."],
    ['verify', "unknown command 'verify'. Did you mean hola verify?"],
    ['nonsense --help', `unknown command 'nonsense'. "idclaw --help" lists them.`],
    ['show', "missing required argument 'id'. See --help."],
  ])('"%s" is one line, and JSON on request', async (args, message) => {
    const { code, stdout, stderr } = await runCli(`${args} --json`);
    expect([code, stderr]).toEqual([2, `error: ${message}\n`]);
    expect(JSON.parse(stdout)).toEqual({ error: { code: 'INVALID_PARAMETER', message } });
  });
});

describe.skipIf(process.platform !== 'linux' || !findTool('script'))('on a terminal', () => {
  const place = { cwd: scratchFolder() };
  const decode = 'idclaw face decode zzzzzzzzzzzz';

  test.each([
    ['is coloured', decode, {}, true],
    ['is plain under NO_COLOR', decode, { NO_COLOR: '1' }, false],
    ['is plain on a dumb terminal', decode, { TERM: 'dumb' }, false],
    ['is plain in a pipe', `${decode} | cat`, {}, false],
    ['is plain as JSON', `${decode} --json`, {}, false],
  ])('a result %s', async (_name, line, env, isColoured) => {
    const { stdout } = await runOnTerminal(place, line, { TERM: 'xterm', ...env });
    expect(stdout).toContain('zzzzzzzzzzzz');
    expect(stdout.includes('\x1b')).toBe(isColoured);
  });

  test('a command with no input says so, and does not wait', async () => {
    const { code, stdout } = await runOnTerminal(place, 'idclaw hola inspect');
    expect([code, stdout]).toEqual([2, expect.stringContaining('Give a HOLA line')]);
  });
});

describe("other people's text", () => {
  let server;
  let peer;
  let env;

  beforeAll(async () => {
    server = await startNearServer();
    peer = await server.enrol({ userselected_dn: `NNSWF=Eve${ESCAPES},Creature=Imp${ESCAPES}` });
    const { private_key } = JSON.parse(formatCredentials(await server.enrol()));
    env = { IDENTYCLAW_BASE_URL: server.url, IDENTYCLAW_NEAR_PRIVATE_KEY: private_key };
  });
  afterAll(() => server.close());

  test.each([
    ['agents', () => ['agents']],
    ['show', () => [`show ${peer.tokenId}`]],
    ['show --json', () => [`show ${peer.tokenId} --json`]],
    ['hola verify', async () => ['hola verify', await signHola(peer)]],
    ['hola inspect', () => ['hola inspect', `HOLA/Eve${ESCAPES}/a/b/c/d/e/f`]],
    ['an error', () => [['show', `Eve${ESCAPES}`]]],
  ])('sends no escape codes through %s', async (_name, make) => {
    const [args, input] = await make();
    const { stdout, stderr } = await runCli(args, { env, input });
    expect(stdout + stderr).toMatch(/eve/i);
    expect(stdout + stderr).not.toMatch(ACTIVE);
  });

  test('a task keeps its escape codes as JSON, and not as bytes', async () => {
    const task = { [ESCAPES]: `${ESCAPES}\r\n` };
    const input = JSON.stringify(await sealMessage(task, peer));
    const { stdout, stderr } = await runCli('open', { env, input });
    expect(JSON.parse(stdout)).toEqual(task);
    expect(stdout + stderr).not.toMatch(ACTIVE);
  });

  test('agents --all follows every page', async () => {
    const holders = await Promise.all(Array.from({ length: 210 }, () => server.enrol()));
    const { agents } = JSON.parse((await runCli('agents --all --json', { env })).stdout);
    const ids = agents.map(({ tokenId }) => tokenId);
    expect(ids).toEqual(expect.arrayContaining(holders.map(({ tokenId }) => tokenId)));
    expect(new Set(ids).size).toBe(ids.length);
  });
});
