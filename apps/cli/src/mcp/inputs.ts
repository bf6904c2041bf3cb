import { demandsInput } from '@idclaw/server/mcp/tool-inputs';
import { z } from 'zod';

// An id and nothing else: a key's name would let a model probe files, and free text would be signed.
const recipient = z
  .string()
  .regex(/^([A-Za-z]{12}|MUNDO)$/, "must be a passport's id, which is 12 letters, or MUNDO")
  .optional()
  .describe("The recipient's passport id. Default: MUNDO, which anyone may accept.");

const objectOrText = z.union([z.looseObject({}), z.string()]);

export const signInput = z.strictObject({ recipient });

export const sealInput = z.strictObject({
  task: objectOrText.describe('A JSON object, usually {"type": "TASK_REQUEST", "payload": {…}}.'),
  recipient,
});

export const openInput = demandsInput.extend({
  message: objectOrText.describe(
    'The sealed message, or a text that holds it in a code fence tagged identyclaw.',
  ),
});
