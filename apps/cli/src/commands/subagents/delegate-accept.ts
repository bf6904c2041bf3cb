import { decodeBase64, sameKey } from '@idclaw/near-keys';
import { updateCredentialsFile } from '@idclaw/near-keys/files';
import { AS_OPTION, type AsOption, ownKeyPath } from '../../agent/credentials.js';
import { readKeyFile } from '../../agent/key-files.js';
import { readRecord } from '../../agent/read-record.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';

const DAY_SECONDS = 86_400;

export const command: Command<AsOption> = {
  details:
    'With "keygen" and "delegate create --public-key", the parent never sees the secret half.',
  arguments: { '[file]': 'the record (default: standard input)' },
  options: AS_OPTION,
  examples: ['idclaw delegate accept record.json --as worker'],
  async run(shell, options, source?: string) {
    const file = ownKeyPath(shell, options);
    if (!file) throw usageError("Pass --as, with the name or the file of the subagent's key.");
    const { signer, tokenId } = await readKeyFile(file);
    if (tokenId) throw usageError(`${file} holds a passport. A subagent needs a key of its own.`);
    const delegation = await readRecord(shell, source);
    if (!sameKey(decodeBase64(delegation.publicKey) ?? new Uint8Array(), signer.publicKey)) {
      throw usageError(`The record is for another key than the one in ${file}.`);
    }
    if (delegation.unixTimestamp > Date.now() / 1000 + DAY_SECONDS) {
      throw usageError('The record\'s "unixTimestamp" lies in the future. It counts seconds.');
    }
    await updateCredentialsFile(file, { delegation });
    const delegateId = delegation.base64HashOrDelegateSignerId;
    const lines = [good(`${file} now signs as ${delegateId}, for ${delegation.tokenId}.`)];
    return { json: { delegateId, delegation, file }, lines };
  },
};
