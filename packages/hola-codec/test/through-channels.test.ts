import {
  fenceMessage,
  findHola,
  inspectMessage,
  MAX_TEXT_BYTES,
  openMessage,
  sealMessage,
} from '@idclaw/hola-codec';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { CHANNELS, cutAt, wrapAt } from './channels.js';
import { thrownBy } from './lines.js';
import { createWorld } from './world.js';

const TASK = {
  type: 'TASK_REQUEST',
  payload: {
    note: 'Pay alpha if a < b && c > d, as "agreed" at the café -- it\'s well-known... 😀 then write a short note to the team and file it with the others',
    links: ['https://docs.example.net/a?x=1', 'example.org', 'ada@example.org'],
    code: 'C:\\temp\n```js\nx = 3D\n``` &amp;',
  },
};
const world = await createWorld();
const worker = await world.delegate({ delegateId: 'my_worker' });
const seal = (task, sender = world.scout) => sealMessage(task, sender, { now: world.now });
const open = (text, options) => openMessage(text, world.verifier, options);
const plainFence = (message, indent) =>
  `\`\`\`identyclaw\n${JSON.stringify(message, null, indent)}\n\`\`\``;

describe.each(Object.entries(CHANNELS))('after %s', (_name, send) => {
  test.each([
    ['a fenced message', world.scout, fenceMessage],
    ["a subagent's message", worker, fenceMessage],
    ['a message without escapes', world.scout, plainFence],
    ['an indented message', world.scout, (message) => plainFence(message, 2)],
  ])('%s opens as it was sealed', async (_kind, sender, write) => {
    const message = await seal(TASK, sender);
    const { envelope, bound } = await open(send(write(message)));
    expect({ envelope, bound }).toEqual({ envelope: message, bound: true });
  });

  test('a changed task is refused', async () => {
    const text = send(fenceMessage(await seal(TASK)).replace('alpha', 'omega'));
    await expect(open(text)).rejects.toMatchObject({ details: { reasonCode: 'seal_mismatch' } });
    expect((await inspectMessage(text)).seal).toBe('broken');
  });

  test('a line is found as it was signed', async () => {
    for (const sender of [world.scout, worker]) {
      const line = await world.sign(sender);
      expect(findHola(send(`Mine is ${line} and yours?`))).toBe(line);
    }
  });
});

test.each([
  ['cut', cutAt],
  ['cut and trimmed', (width) => (text) => cutAt(width)(text).replace(/ +$/gm, '')],
  ['wrapped', wrapAt],
  ['wrapped at spaces only', (width) => wrapAt(width, { cuts: false })],
])('a message that is %s at any width opens, quoted or not', async (_how, wrap) => {
  const text = fenceMessage(await seal(TASK));
  for (let width = 40; width <= 100; width++) {
    const wrapped = wrap(width)(text).replace(/^/gm, width % 2 ? '> ' : '');
    expect((await inspectMessage(wrapped)).envelope?.task, `width ${width}`).toEqual(TASK);
  }
});

test('a task that looks damaged is left as it is', async () => {
  const task = {
    text: '> &lt;b&gt; =3D <http://a.test|a.test> [a](http://a) “x” \u200b\u00a0 \\_ Ã©',
  };
  for (const send of [(text) => text, CHANNELS['a reply']]) {
    expect((await open(send(plainFence(await seal(task))))).task).toEqual(task);
  }
});

test("smart quotes are told from a task's own", async () => {
  const task = { text: 'She said “yes” at once', n: 1 };
  const text = CHANNELS['smart punctuation'](plainFence(await seal(task)));
  expect((await open(text)).task).toEqual(task);
});

test('Markdown outside a fence is undone', async () => {
  const task = { text: 'a *b* c **d** "e" f\\g' };
  const bare = fenceMessage(await seal(task)).split('\n')[1];
  expect((await open(new MarkdownIt().render(bare))).task).toEqual(task);
});

test('a fence holds no backtick, and nothing that a chat rewrites', async () => {
  const message = await seal({ text: '```a``` 😀 “b” c\u00a0d  e 日本' });
  const json = fenceMessage(message).split('```')[1].replace('identyclaw', '');
  expect(JSON.parse(json)).toEqual(message);
  expect(json).toContain('\\u0060\\u0060\\u0060a');
  expect(json).not.toMatch(/😀|“|\u00a0| {2}/);
  expect(json).toContain('日本');
});

test('a fence that its escapes would make too large keeps only those of backticks', async () => {
  const task = { text: `\`${'😀'.repeat(MAX_TEXT_BYTES / 10)}` };
  expect((await open(fenceMessage(await seal(task)))).task).toEqual(task);
  const backticks = await seal({ text: '`'.repeat(MAX_TEXT_BYTES / 5) });
  expect(thrownBy(() => fenceMessage(backticks)).details.reasonCode).toBe('too_large');
});

test('two messages among other text are refused', async () => {
  const [one, two] = [JSON.stringify(await seal({})), JSON.stringify(await seal({}))];
  const several = { details: { reasonCode: 'several_messages' } };
  await expect(open(`First ${one} then ${two}`)).rejects.toMatchObject(several);
});

test.each([
  ['cut_short', (text) => text.slice(0, 400)],
  ['cut_short', (text) => `${text.slice(0, -40)}…`],
  ['character_set', (text) => text.replace('é', '\ufffd')],
  ['emoji', (text) => text.replace('😀', ':grinning:')],
  ['mention', (text) => text.replace('alpha', '<@U024BE7LH>')],
  ['link_replaced', (text) => text.replace('docs.example.net/a?x=1', 't.co/Ab3')],
  ['backslashes', (text) => text.replaceAll('\\"', '"')],
])('what cannot be undone is named: %s', async (damage, send) => {
  await expect(open(send(plainFence(await seal(TASK))))).rejects.toMatchObject({
    code: 'SEALED_MESSAGE_INVALID',
    message: expect.stringContaining('Ask for it again'),
    details: { damage },
  });
});

test('a changed task is not blamed on a chat', async () => {
  const error = await open(plainFence(await seal(TASK)).replace('alpha', 'omega')).catch((e) => e);
  expect(error.details).toEqual({ reasonCode: 'seal_mismatch' });
});

test('a line whose end a link has replaced says so', async () => {
  const text = (await world.sign()).replace(/API.*/, 'https://t.co/Ab3');
  expect(thrownBy(() => findHola(text)).message).toMatch(/link shortener/);
});

test("a backslash in a subagent's own name is kept", async () => {
  const line = await world.sign(await world.delegate({ delegateId: 'a\\_b' }));
  expect(findHola(`Here: ${line}`)).toBe(line);
});

// Quadratic work on any of these would outlast the test's time limit many times over.
test.each([
  '{"',
  '{ ',
  '<a ',
  '<http://',
  '[a](http://',
  '=  ',
  '&#',
  '“ ',
  '> a\n',
  `${'A'.repeat(70)}\n`,
  'https://urldefense.com/v3/__',
  '> <b>&amp;lt;=41\\_\u200b\u00a0“’–Ã©<http://a|a>\n',
])('half a megabyte of %j is searched and refused', async (unit) => {
  const text = `{"identyclaw.collaboration.v1 ${unit.repeat(MAX_TEXT_BYTES / 2 / Buffer.byteLength(unit))}`;
  expect((await inspectMessage(text)).seal).toBe('broken');
  expect(thrownBy(() => findHola(text)).message).toMatch(/no HOLA line/);
});
