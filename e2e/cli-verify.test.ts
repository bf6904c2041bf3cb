import { parseHola, signHola } from '@idclaw/hola-codec';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runCli, serveCli } from '../test-support/cli.js';
import { runInShell } from '../test-support/shell.js';

let server;
let scout;
let scribe;

beforeAll(async () => {
  server = await serveCli();
  [scout, scribe] = await Promise.all(['scout', 'scribe'].map(server.credentials));
});
afterAll(() => server.stop());

const verify = (input, flags = '') =>
  server.run(`hola verify --as scribe ${flags}`.trim(), { input });
const reasonsOf = ({ stdout }) => JSON.parse(stdout).failureReasons;

describe('the main job', () => {
  test('hola sign, piped to hola verify, names the sender', async () => {
    const { code, stdout, stderr } = await runInShell(
      server,
      'idclaw hola sign --as scout | idclaw hola verify --as scribe',
    );
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout.split('\n')[0]).toBe(`verified: ${scout.tokenId} "Scout"`);
  });

  test('a line passes once, also after the server is killed; signing needs no server', async () => {
    const first = await serveCli();
    const { cwd } = first;
    const input = await signHola(await first.credentials('scout'));
    const check = (at, line) => at.run('hola verify --as scribe --json', { input: line });
    const before = [await check(first, input), await check(first, input)];
    await first.stop('SIGKILL');
    expect(before.map(({ code }) => code)).toEqual([0, 1]);
    expect(reasonsOf(before[1])).toEqual(['nonce_replay']);

    const signed = await first.run('hola sign --as scout');
    expect(signed).toEqual({ code: 0, stdout: expect.stringMatching(/^HOLA\S+\n$/), stderr: '' });

    const second = await serveCli({ cwd });
    const after = await Promise.all([check(second, input), check(second, signed.stdout)]);
    await second.stop();
    expect(after.map(reasonsOf)).toEqual([['nonce_replay'], []]);
  });

  test('of 40 copies sent at once, exactly one passes', async () => {
    const request = { body: { hola: await signHola(scout) }, jwt: await server.jwtOf(scribe) };
    const send = () => server.call('POST', '/api/identity/verify', request);
    const replies = await Promise.all(Array.from({ length: 40 }, send));
    const outcomes = replies.map(({ json }) => (json.verified ? 'ok' : json.failureReasons.join()));
    expect(outcomes.sort()).toEqual([...Array(39).fill('nonce_replay'), 'ok']);
  });
});

describe('recipients', () => {
  test('--to takes a name, a file, an id or a DID', async () => {
    const { tokenId } = scribe;
    const file = '.idclaw/credentials/scribe.json';
    const forms = ['Scribe', file, tokenId.toUpperCase(), `did:rodit:${tokenId}`];
    const runs = await Promise.all(
      forms.map((to) => server.run(`hola sign --as scout --to ${to} --json`)),
    );
    const recipients = runs.map(({ stdout }) => parseHola(JSON.parse(stdout).hola).recipient);
    expect(recipients).toEqual(forms.map(() => tokenId.toUpperCase()));
  });

  test.each(['nobody', ''])('--to "%s" signs nothing', async (to) => {
    const { code, stdout, stderr } = await server.run([
      'hola',
      'sign',
      '--as',
      'scout',
      '--to',
      to,
    ]);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/A passport id has 12 letters, and .* has no key named/);
  });

  test("a bystander refuses another's line, and cannot use it up", async () => {
    const input = await signHola(scout, { recipient: scribe.tokenId });
    const refused = await server.run('hola verify --as admin', { input });
    expect(refused.code).toBe(1);
    expect(refused.stdout).toMatch(/^refused \(destinatary_mismatch\).*--any-recipient/s);
    const allowed = await server.run('hola verify --as admin --any-recipient', { input });
    expect(allowed.code).toBe(0);
    expect(allowed.stderr).toContain('RECIPIENT_MISMATCH');
    expect((await verify(input, '--expect-recipient scribe')).code).toBe(0);
  });

  test('--expect-recipient refuses a line for anyone', async () => {
    const run = await verify(await signHola(scout), '--expect-recipient scribe --json');
    expect(reasonsOf(run)).toEqual(['destinatary_mismatch']);
  });
});

describe('exit codes', () => {
  test('0 for a verified line, with --json too', async () => {
    const line = await signHola(scout);
    const { code, stdout } = await server.run(['hola', 'verify', line, '--as', 'scribe', '--json']);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ verified: true, peerTokenId: scout.tokenId });
  });

  test('1 for a forged line, with the reason and a hint', async () => {
    const forged = await signHola({ tokenId: scout.tokenId, signer: scribe.signer });
    const [plain, json] = await Promise.all([verify(forged), verify(forged, '--json')]);
    expect([plain.code, json.code]).toEqual([1, 1]);
    expect(plain.stdout).toMatch(/^refused \(signature_invalid\): .+\n {2}\S/);
    expect(reasonsOf(json)).toEqual(['signature_invalid']);
  });

  test('1 for a malformed line', async () => {
    const line = (await signHola(scout)).replace(/.$/, (sum) => (sum === 'A' ? 'B' : 'A'));
    const [plain, json] = await Promise.all([verify(line), verify(line, '--json')]);
    expect([plain.code, plain.stdout, json.code]).toEqual([1, '', 1]);
    expect(plain.stderr).toMatch(/^refused: .*checksum.*\n$/);
    expect(JSON.parse(json.stdout).error.details.reasonCode).toBe('checksum_invalid');
  });

  test('1 for an old line, unless --max-age allows it', async () => {
    const line = await signHola(scout, { now: Date.now() - 600_000 });
    expect(reasonsOf(await verify(line, '--json'))).toEqual(['timestamp_stale_or_future']);
    expect((await verify(line, '--max-age 1h')).code).toBe(0);
  });

  test('2 with no server, in one line that says what to do', async () => {
    const gone = await serveCli();
    await gone.stop();
    const input = await signHola(scout);
    const [plain, json] = await Promise.all([
      gone.run('hola verify --as scribe', { input }),
      gone.run('hola verify --as scribe --json', { input }),
    ]);
    expect([plain.code, plain.stdout, json.code]).toEqual([2, '', 2]);
    expect(plain.stderr).toMatch(/^error: .*"idclaw serve".*\n$/);
    expect(JSON.parse(json.stdout).error.code).toBe('SERVER_UNREACHABLE');
  });

  test.each([
    ['hola verify --as scribe', 'Standard input is empty'],
    ['hola verify --as scribe --max-age 300', '--max-age takes a length of time with a unit'],
    ['hola verify --as scribe .idclaw', 'To read a file, write: < .idclaw'],
  ])('2 for "%s"', async (args, message) => {
    const { code, stderr } = await server.run(args);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('lines as they arrive', () => {
  const wrapped = (line) => line.match(/.{1,60}/g).join('\r\n> ');
  test.each([
    ['a chat message', (line) => `Hi! Here I am: \`${line.toLowerCase()}\`. Talk soon`],
    ['a quoted, wrapped e-mail', (line) => `On Monday you wrote:\r\n> ${wrapped(line)}\r\n\r\nBye`],
  ])('in %s', async (_name, dress) => {
    expect((await verify(dress(await signHola(scout)))).code).toBe(0);
  });

  test('after --, a text that opens with a dash is no option', async () => {
    const text = `- ${await signHola(scout)}`;
    const run = await server.run(['--json', 'hola', 'verify', '--as', 'scribe', '--', text]);
    expect(JSON.parse(run.stdout).verified).toBe(true);
  });

  test('two different lines are refused', async () => {
    const { code, stderr } = await verify(`${await signHola(scout)}\n${await signHola(scout)}`);
    expect([code, stderr]).toEqual([1, expect.stringContaining('two different')]);
  });

  test.each([
    [2 ** 20, 0],
    [2 ** 20 + 1, 1],
    [2 ** 23, 1],
  ])('a text of %i bytes exits with %i', async (size, expected) => {
    const { code, stderr } = await verify(`${await signHola(scout)} `.padEnd(size, 'word '));
    expect([code, stderr.includes('over 1 MB')]).toEqual([expected, expected === 1]);
  });
});

describe('hola inspect', () => {
  test('explains each field with no key and no server', async () => {
    const { code, stdout } = await runCli(['hola', 'inspect', await signHola(scout)]);
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`^tokenId +${scout.tokenId.toUpperCase()}$`, 'm'));
    expect(stdout).not.toMatch(/verified/i);
  });

  test('names a fault', async () => {
    const input = (await signHola(scout)).replace(/\d{4}-[^/]+/, '1767225600000');
    const { code, stdout } = await runCli('hola inspect --json', { input });
    expect([code, JSON.parse(stdout).fault.reasonCode]).toEqual([1, 'unix_millis_timestamp']);
  });
});

describe('hola test', () => {
  test("tests a fresh line, and prints the server's answer", async () => {
    const { code, stdout } = await server.run('hola test --as scout --json');
    expect(code).toBe(0);
    expect(parseHola(JSON.parse(stdout).hola).recipient).toBe(scout.tokenId.toUpperCase());
  });

  test('leaves a tested line fit to send', async () => {
    const input = await signHola(scout);
    expect((await server.run('hola test - --as scout', { input })).code).toBe(0);
    expect((await verify(input)).code).toBe(0);
  });

  test('tests the line that a shell pipes in, and not a fresh one', async () => {
    const LINE = await signHola({ tokenId: scout.tokenId, signer: scribe.signer });
    const { code, stdout } = await runInShell(
      server,
      'echo "$LINE" | idclaw hola test --as scout --json',
      { LINE },
    );
    expect([code, JSON.parse(stdout).error.code]).toEqual([1, 'HOLA_SIGNATURE_INVALID']);
  });
});
