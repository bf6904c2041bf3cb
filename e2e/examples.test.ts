import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ROOT } from '../scripts/workspace.js';
import { startPlayground } from '../test-support/program.js';

const FOLDER = join(ROOT, 'examples');
const OUTPUTS = {
  'greeting.js': ({ scout, scribe }) => [
    `Scribe is greeted by ${scout}`,
    `Scout is greeted back by ${scribe}`,
    'The same line again: nonce_replay',
  ],
  'guarded-api.js': ({ scout }) => [
    `Notes for ${scout}`,
    'Scribe gets 403',
    'A stranger gets 401',
    `Notes for a subagent of ${scout}`,
  ],
  'guarded-mcp-server.js': ({ scout }) => [`Notes for ${scout}`, 'A stranger gets 401'],
  'koa-service.js': () => ['The service recognises Ada: true', 'A stranger gets 401'],
  'subagent.js': ({ scout }) => [
    `A subagent of ${scout} asks to summarise notes.md`,
    'A changed task: SEALED_MESSAGE_INVALID',
    'After revoking, verified is false: revoked',
  ],
  'webhook-receiver.js': () => [
    'Received greeting: hola',
    'The webhook is refused: none of the given keys signed it.',
  ],
};

let playground;
beforeAll(async () => {
  playground = await startPlayground();
});
afterAll(() => playground?.stop());

it.each(Object.keys(OUTPUTS))('%s runs, and runs again', async (name) => {
  const idOf = async (agent) => (await playground.credentials(agent)).tokenId;
  const lines = OUTPUTS[name]({ scout: await idOf('scout'), scribe: await idOf('scribe') });
  const expected = { code: 0, stdout: `${lines.join('\n')}\n`, stderr: '' };
  expect(await playground.runFile(join(FOLDER, name))).toEqual(expected);
  expect(await playground.runFile(join(FOLDER, name))).toEqual(expected);
});

it('every example is tested here, and has its command in the README', () => {
  const files = readdirSync(FOLDER).filter((name) => name !== 'README.md');
  const readme = readFileSync(join(FOLDER, 'README.md'), 'utf8');
  const commands = [...readme.matchAll(/`node examples\/(\S+)`/g)].map(([, name]) => name);
  expect(Object.keys(OUTPUTS)).toEqual(files.sort());
  expect(commands.sort()).toEqual(files);
});
