import { looksLikePrivateKey } from '@idclaw/near-keys';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { good, warning } from '../../shell/output.js';
import { listedAs, subagentNamed } from './find-subagent.js';

export const command: Command<AsOption> = {
  details: 'It takes effect immediately, on every instance of this server.',
  arguments: { '<name>': "the subagent's id, or the name of its key file" },
  options: AS_OPTION,
  examples: ['idclaw delegate revoke worker --as scout'],
  async run(shell, options, name: string) {
    const client = await clientAs(shell, options);
    const [{ tokenId }, saved] = await Promise.all([client.login(), subagentNamed(shell, name)]);
    const id = saved?.tokenId === tokenId ? saved.delegateId : name;
    // Other clients name a subagent by a hash, which looks like a key.
    if (id === name && looksLikePrivateKey(id) && !(await listedAs(client, id)))
      refuseKeyAsName(id);
    if (id.includes('/'))
      throw usageError(`${name} is not the key file of a subagent of ${tokenId}.`);
    const revoked = await client.revokeDelegation(id);
    if (revoked.records.length === 0 && !revoked.grants) {
      const other =
        saved && saved.tokenId !== tokenId
          ? ` The key of that name signs for ${saved.tokenId}.`
          : '';
      shell.tell(warning(`warning: the server had no record of ${id} for ${tokenId}.${other}`));
    }
    const lines = [
      ...(revoked.records.length > 0 || !revoked.grants
        ? [`${id} no longer signs for ${tokenId}.`]
        : []),
      ...(revoked.grants
        ? [
            `${id} gets no more access tokens for ${tokenId}. Those that it has work until they expire.`,
          ]
        : []),
    ];
    return { json: revoked, lines: lines.map(good) };
  },
};
