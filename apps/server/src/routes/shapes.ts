import { z } from 'zod';

/** The parts of replies that several areas share. */

const maybeText = z.string().nullable();

export const anyObject = z.object({});

export const nextCursor = maybeText.describe('Gives the next page. Null on the last one.');

export const face = z
  .object({
    checksumValid: z.boolean(),
    generation: z.int(),
    categories: anyObject.describe('For each trait, its `index`, `letter` and `value`.'),
  })
  .nullable();

export const profile = z.object({
  tokenId: z.string(),
  did: z.string(),
  ownerAccountId: z.string(),
  displayName: maybeText,
  creature: maybeText,
  contactUris: z.array(z.string()),
  avatarUrl: maybeText,
  emojiUrl: maybeText,
  webhookUrl: maybeText,
  face,
  notAfter: maybeText,
});

export const delegationRecord = z.object({
  tokenId: z.string().describe("The parent's passport."),
  base64HashOrDelegateSignerId: z.string().min(1).max(128).describe("The subagent's id."),
  unixTimestamp: z.int().min(0),
  publicKey: z.string().describe("The subagent's key, in base64url."),
  signature: z.string().describe("The parent's, over the other four joined by colons."),
});

export const delegationStatus = z.enum(['valid', 'missing', 'invalid', 'expired', 'revoked']);

const allOf = (schema: z.ZodType, names: string[]) =>
  z.object(Object.fromEntries(names.map((name) => [name, schema])));

export const checks = (...names: string[]) => allOf(z.boolean(), names);

export const texts = (...names: string[]) => allOf(z.string(), names);
