import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sealMessage, signHola } from '@idclaw/hola-codec';
import canonicalize from 'canonicalize';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveCli } from '../test-support/cli.js';
import { SAVED_FORMS } from '../test-support/saved-forms.js';
import { runInShell } from '../test-support/shell.js';

const TASK = { type: 'TASK_REQUEST', payload: { note: 'café ```js``` 😀', pay: 'alpha' } };

let server;
let scout;

beforeAll(async () => {
  server = await serveCli();
  scout = await server.credentials('scout');
  writeFileSync(join(server.cwd, 'task.json'), JSON.stringify(TASK));
});
afterAll(() => server.stop());

const open = (message, flags = '') =>
  server.run(`open --as scribe ${flags}`.trim(), {
    input: typeof message === 'string' ? message : JSON.stringify(message),
  });

test('seal, piped to open, prints the task alone and tells who sent it', async () => {
  const line = 'idclaw seal task.json --as scout --to scribe | idclaw open --as scribe';
  const { code, stdout, stderr } = await runInShell(server, line);
  expect([code, JSON.parse(stdout)]).toEqual([0, TASK]);
  expect(stderr).toContain(`verified: ${scout.tokenId}`);
});

test("a subagent's message opens until it is revoked", async () => {
  await server.run('delegate create worker --as scout');
  const line = 'idclaw seal task.json --as worker --to scribe | idclaw open --as scribe';
  const opened = await runInShell(server, line);
  expect(JSON.parse(opened.stdout)).toEqual(TASK);
  expect(opened.stderr).toContain(`verified: worker, for ${scout.tokenId}`);

  await server.client(scout).revokeDelegation('worker');
  const refused = await open(await sealMessage(TASK, await server.credentials('worker')));
  expect([refused.code, refused.stdout]).toEqual([1, '']);
});

test('a changed task is never printed, and the true message still opens, once', async () => {
  const message = JSON.stringify(await sealMessage(TASK, scout));
  const changed = message.replace('alpha', 'omega');
  const [plain, json] = await Promise.all([open(changed), open(changed, '--json')]);
  expect([plain.code, plain.stdout, json.code]).toEqual([1, '', 1]);
  expect(JSON.parse(json.stdout).error.details.reasonCode).toBe('seal_mismatch');
  expect(plain.stderr + json.stdout + json.stderr).not.toContain('omega');

  const first = JSON.parse((await open(message, '--json')).stdout);
  expect(first).toMatchObject({ verified: true, bound: true, task: TASK });
  const [again, againJson] = await Promise.all([open(message), open(message, '--json')]);
  expect([again.code, again.stdout, againJson.code]).toEqual([1, '', 1]);
  expect(again.stderr).toContain('nonce_replay');
  expect(againJson.stdout).not.toContain('alpha');
});

test("another's message is not opened", async () => {
  const { code, stdout } = await open(await sealMessage(TASK, scout, { recipient: scout.tokenId }));
  expect([code, stdout]).toEqual([1, '']);
});

test('a fenced message opens from inside a chat', async () => {
  const { stdout } = await server.run('seal task.json --as scout --fence');
  expect(stdout).toMatch(/^```identyclaw\n.+\n```\n$/);
  expect(JSON.parse((await open(`Please do this:\n${stdout}Thanks!`)).stdout)).toEqual(TASK);
});

test("a fenced message has no backtick inside, and opens from Slack's quote of it", async () => {
  const { stdout } = await server.run('seal task.json --as scout --fence');
  expect(stdout.split('```')).toHaveLength(3);
  const linked = stdout.replace(/API\.IDENTYCLAW\.COM[^"]*/, '<http://$&|$&>');
  expect(JSON.parse((await open(linked.replace(/^/gm, '&gt; '))).stdout)).toEqual(TASK);
});

test('a message without a content signature opens with a warning, or is refused on request', async () => {
  const { hola: _, contentSignature: __, ...content } = await sealMessage(TASK, scout);
  const digest = createHash('sha256').update(`idclaw-seal-v1\n${canonicalize(content)}`);
  const hola = await signHola(scout, { nonce: digest.digest('hex').slice(0, 32) });
  const refused = await open({ ...content, hola }, '--require-content-signature');
  expect(refused).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('no content') });
  const { stdout, stderr } = await open({ ...content, hola });
  expect([JSON.parse(stdout), stderr]).toEqual([TASK, expect.stringContaining('CONTENT_UNSIGNED')]);
});

test('a task and a message may keep the fence of any JSON', async () => {
  const fence = (text) => `\`\`\`json\n${text}\n\`\`\`\n`;
  const { stdout } = await server.run('seal --as scout', { input: fence(JSON.stringify(TASK)) });
  expect(JSON.parse((await open(fence(stdout))).stdout)).toEqual(TASK);
});

test('an unbound message opens only on request, with a warning', async () => {
  const message = { ...(await sealMessage(TASK, scout)), hola: await signHola(scout) };
  expect(await open(message)).toMatchObject({ code: 1, stdout: '' });
  const { stdout, stderr } = await open(message, '--allow-unbound --json');
  expect(JSON.parse(stdout)).toMatchObject({ verified: true, bound: false, task: TASK });
  expect(stderr).toContain('anyone may have changed the task');
});

test("a peer's malformed record is a refusal", async () => {
  const worker = await server.credentials('worker');
  const message = { ...(await sealMessage(TASK, worker)), delegation: { tokenId: 'short' } };
  expect(await open(message, '--allow-unbound')).toMatchObject({ code: 1, stdout: '' });
});

test('a task and a message pass through a shell that writes UTF-16', async () => {
  const save = Object.fromEntries(SAVED_FORMS)['UTF-16 LE'];
  const sealed = await server.run('seal --as scout', { input: save(JSON.stringify(TASK)) });
  const opened = await server.run('open --as scribe', { input: save(sealed.stdout) });
  expect(JSON.parse(opened.stdout)).toEqual(TASK);
});

test('a large task arrives whole behind a slow reader, and a reader may leave', async () => {
  const task = { rows: Array.from({ length: 40_000 }, (_, index) => `row é ${index}`) };
  writeFileSync(join(server.cwd, 'large.json'), JSON.stringify(task));
  const seal = 'idclaw seal large.json --as scout';
  const [whole, left] = await Promise.all([
    runInShell(server, `${seal} | idclaw open --as scribe | { read -r a; sleep 1; echo $a; cat; }`),
    runInShell(server, `{ ${seal}; echo $? >&2; } | head -c 1`),
  ]);
  expect(JSON.parse(whole.stdout)).toEqual(task);
  expect([left.stdout, left.stderr]).toEqual(['{', '0\n']);
});

test.each([
  ['a missing file', 'seal gone.json --as scout', '', 2, 'no such file'],
  ['the text for a file', 'seal {"type":"secret"} --as scout', '', 2, "takes a file's name"],
  ['a trailing comma', 'seal --as scout', '{\n"a": 1,\n}', 2, 'Line 2 has a comma'],
  ['a comment', 'seal --as scout', '{"a": "http://b"\n// c\n}', 2, 'Line 2 has a comment'],
  ['NaN', 'open --as scribe', '{"a": NaN}', 1, 'Line 1 has a value'],
  ['a code page', 'seal --as scout', Buffer.from('{"a":"é"}', 'latin1'), 2, 'Save it as UTF-8'],
  ['an inexact number', 'seal --as scout', '{"id":9007199254740993}', 2, 'as a string'],
  ['a task over 1 MB', 'seal --as scout', ' '.repeat(2 ** 20 + 1), 2, 'over 1 MB'],
  ['a message over 1 MB', 'open --as scribe', ' '.repeat(2 ** 22), 1, 'over 1 MB'],
])('%s is named', async (_name, args, input, code, message) => {
  const stderr = expect.stringContaining(message);
  expect(await server.run(args, { input })).toEqual({ code, stdout: '', stderr });
});
