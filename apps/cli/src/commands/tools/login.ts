import { lastingClient } from '../../agent/client.js';
import { AS_OPTION, type AsOption, requireCredentials } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';

export const command: Command<AsOption> = {
  details: 'Whoever has the JWT acts as this passport until it expires, so keep it out of logs.',
  options: AS_OPTION,
  examples: [
    'curl -H "Authorization: Bearer $(idclaw login --as scout)" localhost:3000/api/me/identity',
  ],
  async run(shell, options) {
    const login = await lastingClient(shell, await requireCredentials(shell, options)).login();
    return { json: login, lines: [login.jwt] };
  },
};
