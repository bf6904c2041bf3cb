import { isIdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';
import { updateCredentialsFile } from '@idclaw/near-keys/files';
import { type Enrolment, type Issuing, issuePassport } from '@idclaw/rodit-mint';
import { passportHeldBy } from '@idclaw/rodit-passport';
import { withKeyLock } from './key-lock.js';
import type { OpenChain } from './open-chain.js';
import { keyInUse, ownerKeyAt, ownerKeyPath } from './owner-key-file.js';

/**
 * Gives a key file a passport on the operator's own terms, and notes its id there. The key is made
 * if it is missing, and a second call mints no second passport.
 *
 * @example
 * const terms = { dn: { nameNotSharedWithFamily: 'Deputy' }, isAdmin: true };
 * const { credentials } = await issueToKeyFile({ chain, issuer, server, key: 'deputy', terms });
 */
export async function issueToKeyFile(
  issuing: Issuing & { chain: OpenChain; key: string },
): Promise<Enrolment & { credentials: Credentials }> {
  const { registry, dataDir, onStep } = issuing.chain;
  const path = ownerKeyPath(issuing.key, dataDir);
  return withKeyLock(path, dataDir, async () => {
    const owner = await ownerKeyAt(path, (saved) => passportHeldBy(registry, saved), onStep);
    const enrolment = await issuePassport({ ...issuing, owner }).catch((error) => {
      throw isIdclawError(error, 'KEY_FILE_EXISTS') ? keyInUse(error.message) : error;
    });
    const { tokenId } = enrolment.passport;
    return { ...enrolment, credentials: await updateCredentialsFile(path, { tokenId }) };
  });
}
