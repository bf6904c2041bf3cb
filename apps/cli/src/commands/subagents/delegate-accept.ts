import { acceptDelegation } from '@idclaw/hola-codec';
import { updateCredentialsFile } from '@idclaw/near-keys/files';
import { acceptGrant } from '@idclaw/rodit-login-client';
import { readGrant } from '@idclaw/rodit-oauth/client';
import { AS_OPTION, type AsOption, ownKeyPath } from '../../agent/credentials.js';
import { readKeyFile } from '../../agent/key-files.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';
import { readRecordOrGrant } from '../lines/read-record.js';
import { describeGrant } from './describe-grant.js';

export const command: Command<AsOption> = {
  details:
    'With "keygen" and "delegate create --public-key", the parent never sees the private key.',
  arguments: { '[file]': 'the record or grant (default: standard input)' },
  options: AS_OPTION,
  examples: ['idclaw delegate accept record.json --as worker'],
  async run(shell, options, source?: string) {
    const file = ownKeyPath(shell, options);
    if (!file) throw usageError("Pass --as, with the name or the file of the subagent's key.");
    const { signer, tokenId } = await readKeyFile(file);
    if (tokenId) throw usageError(`${file} holds a passport. A subagent needs a key of its own.`);
    const given = await readRecordOrGrant(shell, source);
    if (typeof given === 'string') {
      await updateCredentialsFile(file, { delegation: acceptGrant(given, signer.publicKey) });
      const { json, lines } = describeGrant(readGrant(given));
      return { json: { ...json, grant: given, file }, lines };
    }
    const delegation = acceptDelegation(given, signer.publicKey);
    await updateCredentialsFile(file, { delegation });
    const delegateId = delegation.base64HashOrDelegateSignerId;
    const lines = [good(`${file} now signs as ${delegateId}, for ${delegation.tokenId}.`)];
    return { json: { delegateId, delegation, file }, lines };
  },
};
