import { parseDelegation } from '@idclaw/hola-codec';
import { decodeBase64 } from '@idclaw/near-keys';
import { updateCredentialsFile } from '@idclaw/near-keys/files';
import { renewGrant } from '@idclaw/rodit-login-client';
import { clientFor } from '../../agent/client.js';
import { AS_OPTION, type AsOption, requireCredentials } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { requireFutureMoment } from '../../shell/moment.js';
import { listedAs, subagentNamed } from './find-subagent.js';
import { describeDelegation, handOver } from './hand-over.js';
import { hasNewerGrant, recordToRenew } from './record-to-renew.js';

export const command: Command<AsOption & { expires?: string }> = {
  details:
    'It signs a new record for the same key, which undoes a revocation and replaces the expiry. The subagent keeps its file. A grant is signed again with the same resources and scopes, and the subagent needs the new one.',
  arguments: { '<name>': "the subagent's id, or the name of its key file" },
  options: {
    ...AS_OPTION,
    '--expires <time>': 'a length such as 1h, or a date or time (default: never)',
  },
  examples: ['idclaw delegate renew worker --as scout --expires 1h'],
  async run(shell, options, name: string) {
    const { expires } = options;
    const expiresAt = expires === undefined ? undefined : requireFutureMoment('--expires', expires);
    const credentials = await requireCredentials(shell, options);
    const client = clientFor(shell, credentials);
    const [{ tokenId }, saved] = await Promise.all([client.login(), subagentNamed(shell, name)]);
    const own = saved?.tokenId === tokenId ? saved : undefined;
    const listed = await listedAs(client, own?.delegateId ?? name);
    const parent = { tokenId, publicKey: credentials.signer.publicKey };
    const sources = {
      saved: own && !own.grant ? parseDelegation(own.delegation) : undefined,
      listed,
    };

    if (own?.grant || hasNewerGrant(sources)) {
      if (!expiresAt) throw usageError('A grant needs --expires, such as --expires 1h.');
      const delegateId = own?.delegateId ?? name;
      const publicKey = own?.publicKey;
      const delegation = {
        grant: await renewGrant(client, listed, { parent, delegateId, publicKey, expiresAt }),
      };
      const file = own?.grant && own.file;
      if (file) await updateCredentialsFile(file, { delegation });
      return handOver(shell, delegation, { file });
    }

    const record = await recordToRenew(name, parent, sources);
    const delegateId = record.base64HashOrDelegateSignerId;
    const publicKey = decodeBase64(record.publicKey) as Uint8Array;
    const delegation = await client.delegate({ delegateId, publicKey, expiresAt });
    const { json, lines } = describeDelegation(delegation, expiresAt);
    return { json, lines };
  },
};
