import { IdclawError } from '@idclaw/error-envelope';
import { listInvitations, readLocalRegistry } from '@idclaw/local-registry';
import type { Shell } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { openLocalChain } from '../enrolment/operation.js';

export const INVITATION_ARGUMENT = { '<id>': 'the id or the name that "idclaw invite list" shows' };

export async function unusedInvitations(shell: Shell) {
  const dataDir = shell.setting('IDCLAW_DATA_DIR');
  const ledger = readLocalRegistry(dataDir);
  ledger?.close();
  if (!ledger || shell.setting('NEAR_CONTRACT_ID')) await openLocalChain(shell, 'list invitations');
  if (ledger) return listInvitations(dataDir);
  const message = "Only the operator can list invitations. Run this in the server's folder.";
  throw new IdclawError('PERMISSION_DENIED', message);
}

export function invitationIdOf(shell: Shell, typed: string): string {
  const text = typed.trim().toLowerCase();
  const named = listInvitations(shell.setting('IDCLAW_DATA_DIR'))
    .filter(({ passport }) => passport.dn?.displayName?.toLowerCase() === text)
    .map(({ passport }) => passport.tokenId);
  if (named.length > 1) throw usageError(`That name fits ${named.join(', ')}. Give the id.`);
  if (named[0] || /^[a-z]{12}$/.test(text)) return named[0] ?? text;
  const message = 'No unused invitation has this id or name. "idclaw invite list" shows them.';
  throw new IdclawError('INVITATION_INVALID', message, { details: { reason: 'unknown' } });
}
