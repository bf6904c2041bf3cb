import { existsSync } from 'node:fs';
import { type Credentials, implicitAccountKey } from '@idclaw/near-keys';
import {
  belongsToNearCli,
  expandHome,
  readCredentialsFile,
  updateCredentialsFile,
} from '@idclaw/near-keys/files';
import type { InvitationInfo } from '@idclaw/rodit-login-client';
import { type Acceptance, acceptInvitation, type Enrolment } from '@idclaw/rodit-mint';
import { keyNameFor } from '../node/key-name-for.js';
import { withKeyLock } from './key-lock.js';
import { keyInUse, ownerKeyAt, ownerKeyPath } from './owner-key-file.js';

export interface InvitedKeyFile extends Omit<Acceptance, 'ownerFor'> {
  /** The key's name or file. It is made if it is missing. Default: from the operator's name. */
  key?: string;
  /** Default `./.idclaw`. */
  dataDir?: string;
  onStep?(text: string): void;
}

/** Refuses before the invitation is spent, so that it can be tried again with another name. */
async function requireUsable(path: string, { tokenId }: InvitationInfo): Promise<void> {
  if (!existsSync(path)) return;
  const saved = await readCredentialsFile(path);
  if (saved.tokenId && saved.tokenId !== tokenId && !saved.delegation) {
    throw keyInUse(`${path} is the key of the passport ${saved.tokenId}.`);
  }
  if (!implicitAccountKey(saved.accountId) || (await belongsToNearCli(path))) {
    throw keyInUse(`${path} is the key of an account on NEAR.`);
  }
}

/**
 * Takes up an invitation with a key file, and notes the passport and the server there. The key is
 * saved before the invitation is spent, so a second call finishes an interrupted enrolment.
 *
 * @example
 * const invitation = parseInvitation(text);
 * const server = createClient({ baseUrl: invitation.url });
 * const { credentials } = await enrolByInvitation({ invitation, server });
 */
export async function enrolByInvitation(
  options: InvitedKeyFile,
): Promise<Enrolment & { credentials: Credentials; keyName: string; file: string }> {
  const dataDir = expandHome(options.dataDir ?? './.idclaw');
  let [keyName, file] = ['', ''];

  async function ownerFor(offer: InvitationInfo) {
    keyName = options.key ?? keyNameFor(offer.name);
    file = ownerKeyPath(keyName, dataDir);
    if (offer.ownerAccountId) {
      const saved = existsSync(file) ? await readCredentialsFile(file) : undefined;
      return saved?.accountId === offer.ownerAccountId ? saved : undefined;
    }
    return withKeyLock(file, dataDir, async () => {
      await requireUsable(file, offer);
      return ownerKeyAt(file, async () => true, options.onStep);
    });
  }

  const enrolment = await acceptInvitation({ ...options, ownerFor });
  const noted = { tokenId: enrolment.passport.tokenId, baseUrl: options.invitation.url };
  const credentials = await withKeyLock(file, dataDir, () => updateCredentialsFile(file, noted));
  return { ...enrolment, credentials, keyName, file };
}
