import { decodeBase64 } from '@idclaw/near-keys';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { requireFutureMoment } from '../../shell/moment.js';
import { good } from '../../shell/output.js';
import { listedAs, recordNamed } from './find-subagent.js';

export const command: Command<AsOption & { expires?: string }> = {
  details:
    'It signs a new record for the same key, which lifts a revocation and replaces the expiry. The subagent keeps its file.',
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
    const [{ tokenId }, saved] = await Promise.all([client.login(), recordNamed(shell, name)]);
    const records = saved?.tokenId === tokenId ? [saved] : (await listedAs(client, name))?.records;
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
