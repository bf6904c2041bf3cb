import { existsSync } from 'node:fs';
import { parseRecordOrGrant } from '@idclaw/agent';
import type { DelegationRecord } from '@idclaw/hola-codec';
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
  return parseRecordOrGrant(text);
}

export async function readRecord(shell: Shell, source?: string): Promise<DelegationRecord> {
  const given = await readRecordOrGrant(shell, source);
  if (typeof given !== 'string') return given;
  throw usageError('That is a grant, which only gets access tokens. A line needs a record.');
}
