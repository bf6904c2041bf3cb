import { formatPublicKey, randomSeed } from '@idclaw/near-keys';
import { createCredentialsFile } from '@idclaw/near-keys/files';
import type { Command } from '../../shell/command.js';
import { placeOfKey } from './key-name.js';

export const command: Command<object> = {
  details: 'It prints the public key, needs no server, and never overwrites a key.',
  arguments: { '<name>': 'a name in the data folder, or a file' },
  examples: ['idclaw keygen grace'],
  async run(shell, _options, typed: string) {
    const { name, path } = placeOfKey(shell, typed);
    const { accountId, signer } = await createCredentialsFile(path, { seed: randomSeed() });
    const publicKey = formatPublicKey(signer.publicKey);
    shell.tell(`Saved in ${path}, for --as ${name}`, `Its account is ${accountId}`);
    return { json: { keyName: name, file: path, accountId, publicKey }, lines: [publicKey] };
  },
};
