import type { AsOption } from '../../agent/credentials.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { good } from '../../shell/output.js';
import { ADMIN_OPTION, adminClient } from './admin-client.js';

export const command: Command<AsOption> = {
  details:
    'Its sessions and delegations that have not ended work again. If its key leaked, replace the key first.',
  arguments: { '<id>': "a passport id, or a key's name" },
  options: ADMIN_OPTION,
  examples: ['idclaw resume scout'],
  async run(shell, options, id: string) {
    const client = await adminClient(shell, options);
    const reply = await client.resume(await passportIdOf(shell, id));
    const { tokenId, changed } = reply;
    const headline = changed ? `Resumed ${tokenId}.` : `${tokenId} was not suspended.`;
    return { json: reply, lines: [good(headline)] };
  },
};
