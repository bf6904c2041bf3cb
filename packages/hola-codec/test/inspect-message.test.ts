import { inspectMessage } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';

const { sealed: SEALED } = readVectors('signatures');
const TEXT = JSON.stringify(SEALED);

test('an intact envelope gives its own line', async () => {
  expect(await inspectMessage(TEXT)).toEqual({
    seal: 'intact',
    isAsShown: true,
    line: SEALED.hola,
    envelope: SEALED,
  });
});

test.each([
  ['a line', SEALED.hola],
  ['a line in a sentence', `Here {is} my line: ${SEALED.hola}`],
  ['a request to verify', JSON.stringify({ hola: SEALED.hola })],
  ['nothing', ''],
])('%s is no envelope', async (_name, text) => {
  expect(await inspectMessage(text)).toEqual({ seal: 'none' });
});

test.each([
  ['another task', JSON.stringify({ ...SEALED, task: {} }), 'seal_mismatch', SEALED.hola],
  ['no schema', JSON.stringify({ ...SEALED, schema: undefined }), 'not_an_envelope', SEALED.hola],
  ['broken JSON', TEXT.replace('"task":', '"task"'), 'not_json', undefined],
])('an envelope with %s is broken', async (_name, text, reasonCode, line) => {
  expect(await inspectMessage(text)).toMatchObject({
    seal: 'broken',
    line,
    error: { details: { reasonCode } },
  });
});
