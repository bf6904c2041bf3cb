import { existsSync } from 'node:fs';
import { isJsonObject } from '@idclaw/error-envelope';
import { type DelegationRecord, parseDelegation } from '@idclaw/hola-codec';
import { jsonSlip, unfenced } from '@idclaw/plain-text';
import { existingKeyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { readInput } from '../../shell/input.js';

/** Reads a record, or a grant's JWT, from a file, a subagent's key file or name, or standard input. */
export async function readRecordOrGrant(
  shell: Shell,
  source?: string,
): Promise<DelegationRecord | string> {
  const isAsTyped = source === undefined || source === '-' || existsSync(source);
  const text = await readInput(
    isAsTyped ? source : existingKeyPath(shell, source, 'There is no such file, and '),
    'a delegation record',
  );
  // Mail and terminals wrap a long JWT.
  const unwrapped = unfenced(text).replace(/\s/g, '');
  const grant = /^"?(eyJ[\w.-]+)"?$/.exec(unwrapped)?.[1];
  if (grant) return grant;
  let value: unknown;
  try {
    value = JSON.parse(unfenced(text).trim());
  } catch {
    // The parser's own message quotes its input, which may hold a key.
    throw usageError(`The delegation record is not valid JSON.${jsonSlip(unfenced(text))}`);
  }
  const found = (isJsonObject(value) && value.delegation) || value;
  return isJsonObject(found) && typeof found.grant === 'string'
    ? found.grant.trim()
    : parseDelegation(found);
}

export async function readRecord(shell: Shell, source?: string): Promise<DelegationRecord> {
  const given = await readRecordOrGrant(shell, source);
  if (typeof given !== 'string') return given;
  throw usageError('That is a grant, which only gets access tokens. A line needs a record.');
}
