import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { formatPublicKey, randomSeed } from '@idclaw/near-keys';
import {
  belongsToNearCli,
  createCredentialsFile,
  readCredentialsFile,
  succeedCredentialsFile,
} from '@idclaw/near-keys/files';
import { rotateKey } from '@idclaw/rodit-mint';
import { AS_OPTION, type AsOption, ownKeyPath } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { good } from '../../shell/output.js';
import { lockKey, ownPlaceOf } from './key-lock.js';
import { openChain } from './open-chain.js';
import { requireNoSubagent } from './parties.js';

export const command: Command<AsOption> = {
  details:
    'The account and the passport stay. The new key is saved first, and itself deletes the old one. After a crash, run it again.',
  options: AS_OPTION,
  examples: ['idclaw key rotate --as scout'],
  async run(shell, options) {
    const named = ownKeyPath(shell, options);
    if (!named) {
      const message = 'This needs a key file. Pass --as <name>, or set NEAR_CREDENTIALS_FILE_PATH.';
      throw new IdclawError('KEY_INVALID', message);
    }
    requireNoSubagent(await readCredentialsFile(named));
    const chain = await openChain(shell);
    const file = await ownPlaceOf(shell, named);
    await lockKey(shell, named);
    const isNearClis = await belongsToNearCli(named);
    if (isNearClis && existsSync(file)) {
      const message = `${file} holds a key for this account already. Rotate that one, or move it.`;
      throw new IdclawError('KEY_FILE_EXISTS', message);
    }

    const current = await readCredentialsFile(named);
    const { accountId, tokenId } = current;
    const next = `${file}.next`;
    async function saveNewKey() {
      await createCredentialsFile(next, { seed: randomSeed(), accountId, tokenId });
      shell.tell(`Saved the new key in ${next}`);
      return (await readCredentialsFile(next)).signer;
    }
    const saved = existsSync(next) ? await readCredentialsFile(next) : undefined;
    if (saved && saved.accountId !== accountId) {
      throw new IdclawError('KEY_FILE_EXISTS', `${next} holds another account's key. Move it.`);
    }
    if (saved) shell.tell(`Going on with the new key in ${next}`);
    const signer = await rotateKey({ chain, current, saved: saved?.signer, saveNewKey });
    const retiredFile = isNearClis ? named : await succeedCredentialsFile(file, next);
    if (isNearClis) {
      await rename(next, file);
      shell.tell(`NEAR's own tools have only the old key. Import the new one from ${file}`);
      shell.tell(`Use it here with --as ${accountId}`);
    }

    shell.tell('Restart whatever has the old key loaded, and delegate to its subagents again.');
    const publicKey = formatPublicKey(signer.publicKey);
    return {
      json: { accountId, tokenId: tokenId ?? null, publicKey, file, retiredFile },
      lines: [good(`The key is now ${publicKey}`), `The old one is kept in ${retiredFile}`],
    };
  },
};
