import { isJsonObject } from '@idclaw/error-envelope';
import { z } from 'zod';

/** Hosts and models write an unused argument as `null` or `""`. An unknown name stays, to be refused. */
function blanksOmitted<Shape extends z.ZodObject>(schema: Shape) {
  const isUnused = ([name, value]: [string, unknown]) =>
    Object.hasOwn(schema.shape, name) && (value === null || value === '');
  return z.preprocess(
    (given) =>
      isJsonObject(given)
        ? Object.fromEntries(Object.entries(given).filter((entry) => !isUnused(entry)))
        : given,
    schema,
  );
}

/**
 * Takes an object or a text, but is listed as `listedAs`, since some models' APIs reject a parameter
 * of type object that has no properties.
 */
const objectOrText = (listedAs: z.core.GlobalMeta) =>
  z
    .unknown()
    .refine(
      (value): value is object | string => typeof value === 'string' || isJsonObject(value),
      'must be a JSON object, or a text',
    )
    .meta(listedAs);

// An id and nothing else: a key's name would let a model probe files, and free text would be signed.
const recipient = z
  .string()
  .regex(/^([A-Za-z]{12}|MUNDO)$/, "must be a passport's id, which is 12 letters, or MUNDO")
  .optional()
  .describe("The recipient's passport id. Default: MUNDO, which anyone may accept.");

/** Strict, because a misspelt demand would otherwise be dropped and the line would pass. */
const demands = z.strictObject({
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

const TEXT = { type: 'string' };

export const verifyInput = blanksOmitted(
  demands.extend({
    hola: z.string().describe('The line, or the whole message that holds it.'),
    delegation: objectOrText({
      type: 'object',
      description: "A subagent's delegation record, unchanged, if it sent one.",
      properties: {
        tokenId: TEXT,
        base64HashOrDelegateSignerId: TEXT,
        unixTimestamp: { type: 'integer' },
        publicKey: TEXT,
        signature: TEXT,
      },
    }).optional(),
  }),
);

export const openInput = blanksOmitted(
  demands.extend({
    message: objectOrText({
      ...TEXT,
      description: "The sealed message's JSON, unchanged, or the whole text that holds it.",
    }),
    requireContentSignature: z
      .boolean()
      .optional()
      .describe("Refuse a message that lacks the sender's signature over its content."),
  }),
);

export const signInput = blanksOmitted(z.strictObject({ recipient }));

export const sealInput = blanksOmitted(
  z.strictObject({
    task: objectOrText({
      ...TEXT,
      description: 'A JSON object as text, usually {"type": "TASK_REQUEST", "payload": {…}}.',
    }),
    recipient,
  }),
);

export const passportInput = blanksOmitted(
  z.strictObject({
    tokenId: z
      .string()
      .trim()
      .regex(/^[A-Za-z]{12}$/, 'must be 12 letters')
      .describe("A passport's id."),
  }),
);

export const pageInput = blanksOmitted(
  z.object({
    limit: z.int().min(1).optional().describe('Items on a page. Default: all.'),
    cursor: z.string().optional().describe('The nextCursor of the page before.'),
  }),
);

export const uriInput = blanksOmitted(
  z.object({
    uri: z.string().describe('Such as skills:skills, or did:resolve: and a passport id.'),
  }),
);

export const noInput = z.object({});
