import { z } from 'zod';

export const passportInput = z.strictObject({
  tokenId: z
    .string()
    .trim()
    .regex(/^[A-Za-z]{12}$/, 'must be 12 letters')
    .describe("A passport's id."),
});

/** Strict, because a misspelt demand would otherwise be dropped and the line would pass. */
export const demandsInput = z.strictObject({
  expectedRecipient: z
    .string()
    .optional()
    .describe('Accept only a line that is addressed to exactly this.'),
  allowOtherRecipient: z
    .boolean()
    .optional()
    .describe('Accept a line that is addressed to someone else. Its bearer may have copied it.'),
  maxAgeMs: z.int().min(0).optional().describe('The oldest line to accept. Default: 5 minutes.'),
});

export const verifyInput = demandsInput.extend({
  hola: z.string().describe('The line, or the whole message that holds it.'),
  delegation: z
    .looseObject({})
    .optional()
    .describe("A subagent's delegation record, if it sent one."),
});
