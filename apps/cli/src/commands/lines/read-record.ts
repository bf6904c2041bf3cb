import { existsSync } from 'node:fs';
import { isJsonObject } from '@idclaw/error-envelope';
import { type DelegationRecord, parseDelegation } from '@idclaw/hola-codec';
import { jsonSlip, unfenced } from '@idclaw/plain-text';
import { existingKeyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { readInput } from '../../shell/input.js';

/** Reads a delegation record from a file, a subagent's key file or name, or standard input. */
export async function readRecord(shell: Shell, source?: string): Promise<DelegationRecord> {
  const isAsTyped = source === undefined || source === '-' || existsSync(source);
  const text = await readInput(
    isAsTyped ? source : existingKeyPath(shell, source, 'There is no such file, and '),
    'a delegation record',
  );
  let value: unknown;
  try {
    value = JSON.parse(unfenced(text).trim());
  } catch {
    // The parser's own message quotes its input, which may hold a key.
    throw usageError(`The delegation record is not valid JSON.${jsonSlip(unfenced(text))}`);
  }
  return parseDelegation((isJsonObject(value) && value.delegation) || value);
}
