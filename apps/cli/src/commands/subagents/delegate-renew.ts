import { parseDelegation } from '@idclaw/hola-codec';
import { decodeBase64 } from '@idclaw/near-keys';
import { updateCredentialsFile } from '@idclaw/near-keys/files';
import { renewGrant } from '@idclaw/rodit-login-client';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { requireFutureMoment } from '../../shell/moment.js';
import { good } from '../../shell/output.js';
import { listedAs, subagentNamed } from './find-subagent.js';
import { handOver } from './hand-over.js';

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
    const client = await clientAs(shell, options);
    const [{ tokenId }, saved] = await Promise.all([client.login(), subagentNamed(shell, name)]);
    const own = saved?.tokenId === tokenId ? saved : undefined;
    const listed = await listedAs(client, own?.delegateId ?? name);

    if (own?.grant || (listed?.grants && listed.records.length === 0)) {
      if (!expiresAt) throw usageError('A grant needs --expires, such as --expires 1h.');
      const delegateId = own?.delegateId ?? name;
      const publicKey = own?.grant?.publicKey;
      const delegation = {
        grant: await renewGrant(client, listed, { delegateId, publicKey, expiresAt }),
      };
      const file = own?.grant && own.file;
      if (file) await updateCredentialsFile(file, { delegation });
      return handOver(shell, delegation, { file });
    }

    const records = own ? [parseDelegation(own.delegation)] : listed?.records;
    // Anyone can make the server keep an older record of the id, so its order chooses no key.
    const [record, ...others] = records ?? [];
    if (!record || others.length > 0) {
      if (!record) refuseKeyAsName(name);
      const found = record ? 'several keys' : 'no key';
      throw usageError(
        `${tokenId} has ${found} for ${name}. Name one with "idclaw delegate create --public-key".`,
      );
    }
    const delegateId = record.base64HashOrDelegateSignerId;
    const publicKey = decodeBase64(record.publicKey) as Uint8Array;
    const delegation = await client.delegate({ delegateId, publicKey, expiresAt });
    const until = expiresAt ? `until ${expiresAt.toISOString()}` : 'until it is revoked';
    return {
      json: { delegateId, expiresAt: expiresAt ?? null, delegation },
      lines: [good(`${delegateId} signs for ${tokenId} ${until}.`)],
    };
  },
};
