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
import { requireScopes } from '../../shell/values.js';
import { handOver } from './hand-over.js';

interface Options extends AsOption {
  for?: string[];
  scope?: string[];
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

/** The limits of a grant, if the options ask for one. */
function limitsIn({ for: resources, scope }: Options, expiresAt?: Date) {
  if (!resources && scope) throw usageError('--scope limits a grant, so it needs --for too.');
  if (!resources) return undefined;
  if (!expiresAt) throw usageError('A grant needs --expires, such as --expires 1h.');
  return { resources: resources.map((url) => url.trim()), scope: requireScopes(scope), expiresAt };
}

export const command: Command<Options> = {
  details:
    'It makes a key for the subagent, unless --public-key names one. The subagent gets a record, with which it signs lines for you. With --for it gets a grant instead, which only gets access tokens for those services.',
  arguments: { '<name>': "the subagent's id, which also names its key file" },
  options: {
    ...AS_OPTION,
    '--for <resource>': "make a grant for this service's URL; may be repeated",
    '--scope <names>': 'the scopes that the grant allows; may be repeated (default: none)',
    '--expires <time>': 'a length such as 1h, or a date or time (default for a record: never)',
    '--public-key <key>': "the subagent's own key: print its record or grant, and save nothing",
    '--out <file>': 'where to save the new key (default: under its name in the data folder)',
  },
  repeatable: ['--for', '--scope'],
  examples: [
    'idclaw delegate create worker --as scout --expires 1h',
    'idclaw delegate create reader --as scout --for https://notes.example --scope notes:read --expires 1h',
  ],
  async run(shell, options, delegateId: string) {
    refuseKeyAsName(delegateId);
    const { expires, publicKey, out } = options;
    const expiresAt = expires === undefined ? undefined : requireFutureMoment('--expires', expires);
    const limits = limitsIn(options, expiresAt);
    const client = await clientAs(shell, options);
    const authorize = async (key: Uint8Array) =>
      limits
        ? { grant: await client.grant({ delegateId, publicKey: key, ...limits }) }
        : client.delegate({ delegateId, publicKey: key, expiresAt });

    if (publicKey !== undefined) {
      if (out) throw usageError('With --public-key there is no key to save, so leave out --out.');
      return handOver(shell, await authorize(readPublicKey(publicKey)), { expiresAt });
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
    const delegation = await authorize(signerFromSeed(seed).publicKey);
    await createCredentialsFile(file, { seed, delegation });
    return handOver(shell, delegation, { file, expiresAt });
  },
};
