import { requireNoSubagent, rotateKeyFile } from '@idclaw/agent/enrolment';
import { IdclawError } from '@idclaw/error-envelope';
import { formatPublicKey } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { AS_OPTION, type AsOption, ownKeyPath } from '../../agent/credentials.js';
import { isPath } from '../../agent/key-files.js';
import type { Command } from '../../shell/command.js';
import { good } from '../../shell/output.js';
import { openChain } from './open-chain.js';
import { namedIssuerFile, rotateIssuer } from './rotate-issuer.js';

export const command: Command<AsOption & { deleteOthers?: boolean }> = {
  details:
    "The account and the passport stay. The new key is saved before the old one is deleted. After a crash, run it again. On the local registry, --as issuer uses the operator's key to give the root token to a new key, which signs every passport again.",
  options: {
    ...AS_OPTION,
    '--delete-others': "also delete the account's other full-access keys, as after a leak",
  },
  examples: ['idclaw key rotate --as scout', 'idclaw key rotate --as issuer'],
  async run(shell, options) {
    const issuerFile = namedIssuerFile(shell, options);
    if (issuerFile) return rotateIssuer(shell, issuerFile);
    const named = ownKeyPath(shell, options);
    if (!named) {
      const message = 'This needs a key file. Pass --as <name>, or set NEAR_CREDENTIALS_FILE_PATH.';
      throw new IdclawError('KEY_INVALID', message);
    }
    requireNoSubagent(await readCredentialsFile(named));
    const chain = await openChain(shell);
    const rotated = await rotateKeyFile(chain, isPath(named) ? named : `./${named}`, options);
    const { accountId, tokenId, file, retiredFile } = rotated;
    if (rotated.wasNearClis) {
      shell.tell(`NEAR's own tools have only the old key. Import the new one from ${file}`);
      shell.tell(`Use it here with --as ${accountId}`);
    }

    shell.tell('Restart whatever has the old key loaded, and delegate to its subagents again.');
    const publicKey = formatPublicKey(rotated.publicKey);
    return {
      json: { accountId, tokenId: tokenId ?? null, publicKey, file, retiredFile },
      lines: [good(`The key is now ${publicKey}`), `The old one is kept in ${retiredFile}`],
    };
  },
};
