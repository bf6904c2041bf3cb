import { createInterface } from 'node:readline';
import { IdclawError } from '@idclaw/error-envelope';
import type { Shell } from '../../shell/command.js';

export type YesOption = { yes?: boolean };

export const YES_OPTION = { '--yes': 'do not ask first' };

async function readAnswer(): Promise<string> {
  const lines = createInterface({ input: process.stdin });
  try {
    for await (const line of lines) return line;
    return '';
  } finally {
    lines.close();
    process.stdin.destroy();
  }
}

/** Throws unless the user agrees. No answer is a no, and so is any later question of the run. */
export async function requireConsent(shell: Shell, { yes }: YesOption, question: string) {
  if (yes) return;
  shell.tell(`${question} [y/N]`);
  if (!process.stdin.destroyed && /^y(es)?$/i.test((await readAnswer()).trim())) return;
  throw new IdclawError('TRANSACTION_REFUSED', 'Nothing was sent. Answer y, or pass --yes.', {
    details: { kind: 'Declined' },
  });
}
