import { isAccountId } from '@idclaw/near-keys';
import { z } from 'zod';
import { panic } from './panic.js';

export const accountId = z.string().refine(isAccountId, 'Expected a NEAR account id');

/** Names the first fault of a value that a schema refused. */
export function firstFault({ issues: [issue] }: z.ZodError): string {
  return [issue?.path.join('.'), issue?.message].filter(Boolean).join(': ');
}

export function readArguments<Schema extends z.ZodType>(
  schema: Schema,
  bytes: Uint8Array,
): z.output<Schema> {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes) || '{}');
  } catch {
    panic('The arguments are not JSON in UTF-8.');
  }
  const parsed = schema.safeParse(json);
  return parsed.success ? parsed.data : panic(`Invalid arguments. ${firstFault(parsed.error)}`);
}
