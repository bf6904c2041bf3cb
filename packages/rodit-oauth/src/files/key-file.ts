import { IdclawError } from '@idclaw/error-envelope';
import { writePrivateFile } from '@idclaw/near-keys/files';
import { formatKeySet, generateStoredKey } from '../keys/key-set.js';
import { parseSigningKeys, type SigningKeys } from '../keys/signing-keys.js';
import { followFile } from './follow-file.js';
import { hasCode, isMissing } from './read-text-file.js';

async function createKeyFile(path: string): Promise<void> {
  try {
    await writePrivateFile(path, formatKeySet([await generateStoredKey()]));
  } catch (error) {
    // Another process came first, and its key serves as well.
    if (!hasCode(error, 'EEXIST')) throw error;
  }
}

/**
 * Gives a reader of a key file that follows its changes. Nothing is read before the first call,
 * and with `create` that call makes a missing file. Until there are good keys, it throws
 * `SERVICE_UNAVAILABLE`. After that, a broken edit goes to `onFault` and changes nothing.
 *
 * @example
 * const keys = openKeyFile('.idclaw/oauth-keys.json', { create: true });
 */
export function openKeyFile(
  path: string,
  { create = false, onFault }: { create?: boolean; onFault?: (error: unknown) => void } = {},
): () => Promise<SigningKeys> {
  const read = followFile(path, parseSigningKeys, onFault);
  let creating: Promise<SigningKeys> | undefined;

  async function createAndRead(): Promise<SigningKeys> {
    await createKeyFile(path);
    // A look that began before the file was there may still be under way.
    return read().catch(read);
  }

  return () =>
    read()
      .catch((error) => {
        if (!create || !isMissing(error)) throw error;
        creating ??= createAndRead().finally(() => {
          creating = undefined;
        });
        return creating;
      })
      .catch((cause) => {
        const message = `There is no key to sign access tokens. ${Object(cause).message}`;
        throw new IdclawError('SERVICE_UNAVAILABLE', message, { cause });
      });
}
