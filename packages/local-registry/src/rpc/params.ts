import { decodeBase64 } from '@idclaw/near-keys';
import { z } from 'zod';

/** Enough for 64 KiB: a mint with the longest metadata, and its escapes. */
const MAX_BASE64_LENGTH = 87_384;

export const base64Bytes = z
  .string()
  .max(MAX_BASE64_LENGTH, 'Expected at most 64 KiB')
  .transform(decodeBase64)
  .pipe(z.instanceof(Uint8Array, { error: 'Expected base64' }));

export const blockReference = z.object({
  block_id: z.union([z.number(), z.string().max(64)]).nullish(),
});

/** NEAR's older methods take their parameters as a list. This gives them their names. */
export function named(params: unknown, ...names: string[]): unknown {
  if (!Array.isArray(params)) return params ?? {};
  return Object.fromEntries(names.map((name, index) => [name, params[index]]));
}
