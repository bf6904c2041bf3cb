import { resolve } from 'node:path';
import { rotateIssuerFile } from '@idclaw/agent/enrolment';
import { listInvitations } from '@idclaw/local-registry';
import { formatPublicKey } from '@idclaw/near-keys';
import type { AsOption } from '../../agent/credentials.js';
import { keyPath } from '../../agent/key-files.js';
import type { Outcome, Shell } from '../../shell/command.js';
import { columns, good } from '../../shell/output.js';
import { issuerKeyPath, openOperation } from './operation.js';

/** The issuer's file, if `--as` names it. It need not exist, since the key may be lost. */
export function namedIssuerFile(shell: Shell, { as }: AsOption): string | undefined {
  if (as === undefined) return undefined;
  const named = resolve(keyPath(shell, as));
  const [usual, inUse] = [resolve(keyPath(shell, 'issuer')), resolve(issuerKeyPath(shell))];

  return named === usual || named === inUse ? inUse : undefined;
}

export async function rotateIssuer(shell: Shell, path: string): Promise<Outcome> {
  const operation = await openOperation(shell, {}, "replace the issuer's key");
  const invited = () =>
    listInvitations(operation.chain.dataDir).map(({ passport }) => passport.tokenId);
  const before = invited();
  const { admins: found, ...rotated } = await rotateIssuerFile(operation, path);
  const left = new Set(invited());
  const withdrawnInvitations = before.filter((id) => !left.has(id));

  const publicKey = formatPublicKey(rotated.publicKey);
  const admins = found.map(({ tokenId, ownerId, dn }) => ({
    tokenId,
    ownerAccountId: ownerId,
    displayName: dn?.displayName ?? '',
  }));
  if (withdrawnInvitations.length > 0) {
    shell.tell(`Withdrew the unused invitations for ${withdrawnInvitations.join(', ')}.`);
  }
  shell.tell('Make a new backup: an older one would bring the old key back.');
  return {
    json: { ...rotated, tokenId: null, publicKey, admins, withdrawnInvitations },
    lines: [
      good(`The issuer's key is now ${publicKey}`),
      `It has signed all ${rotated.passportCount} passports, and the old key can mint no more.`,
      'These passports have admin routes. Revoke any that you do not know:',
      ...columns(admins.map((one) => [`  ${one.tokenId}`, one.ownerAccountId, one.displayName])),
    ],
  };
}
