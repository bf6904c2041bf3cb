import { existsSync } from 'node:fs';
import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, parsePublicKey, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createCredentialsFile } from '@idclaw/near-keys/files';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import { isPath, keyPath } from '../../agent/key-files.js';
import type { Command } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { requireFutureMoment } from '../../shell/moment.js';
import { good, jsonLines } from '../../shell/output.js';

interface Options extends AsOption {
  expires?: string;
  publicKey?: string;
  out?: string;
}

function readPublicKey(text: string): Uint8Array {
  // Bare base58 of 43 characters is valid base64 too, so NEAR's form needs its prefix here.
  if (text.trim().startsWith('ed25519:')) return parsePublicKey(text);
  const bytes = decodeBase64(text.trim());
  if (bytes?.length === 32) return bytes;
  throw usageError('--public-key takes "ed25519:" and base58, or 32 bytes in base64url.');
}

export const command: Command<Options> = {
  details:
    'It makes a key for the subagent, unless --public-key names one, and registers the record.',
  arguments: { '<name>': "the subagent's id, which also names its key file" },
  options: {
    ...AS_OPTION,
    '--expires <time>': 'a length such as 1h, or a date or time (default: never)',
    '--public-key <key>': "the subagent's own key: print the record for it, and save nothing",
    '--out <file>': 'where to save the new key (default: under its name in the data folder)',
  },
  examples: ['idclaw delegate create worker --as scout --expires 1h'],
  async run(shell, options, delegateId: string) {
    refuseKeyAsName(delegateId);
    const { expires, publicKey, out } = options;
    const expiresAt = expires === undefined ? undefined : requireFutureMoment('--expires', expires);
    const client = await clientAs(shell, options);
    const until = expiresAt ? `until ${expiresAt.toISOString()}` : 'until it is revoked';
    const facts = { delegateId, expiresAt: expiresAt ?? null };

    if (publicKey !== undefined) {
      if (out) throw usageError('With --public-key there is no key to save, so leave out --out.');
      const delegation = await client.delegate({
        delegateId,
        publicKey: readPublicKey(publicKey),
        expiresAt,
      });
      shell.tell(
        `${delegateId} signs for ${delegation.tokenId} ${until}. Give it this record, for "idclaw delegate accept".`,
      );
      return { json: { ...facts, delegation }, lines: jsonLines(delegation) };
    }

    if (out === undefined && (isPath(delegateId) || /^[.\s]|\s$/.test(delegateId))) {
      throw usageError(`"${delegateId}" cannot name a key. Choose a plain name, or pass --out.`);
    }
    const file = out ?? keyPath(shell, delegateId);
    if (existsSync(file)) {
      const message = `${file} exists, and a key is never overwritten. Remove it, choose another name, or keep the key with "idclaw delegate renew".`;
      throw new IdclawError('KEY_FILE_EXISTS', message);
    }
    // Registered first: a saved record that the server lacks would hold without its expiry.
    const seed = randomSeed();
    const delegation = await client.delegate({
      delegateId,
      publicKey: signerFromSeed(seed).publicKey,
      expiresAt,
    });
    await createCredentialsFile(file, { seed, delegation });
    const lines = [
      good(`${delegateId} signs for ${delegation.tokenId} ${until}.`),
      `Its key is in ${file}`,
    ];
    return { json: { ...facts, delegation, file }, lines };
  },
};
