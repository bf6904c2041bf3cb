import { createTokenClient } from '@idclaw/rodit-login-client';
import { clientFor, clientOptions } from '../../agent/client.js';
import { AS_OPTION, type AsOption, requireCredentials } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { warning } from '../../shell/output.js';
import { requireScopes } from '../../shell/values.js';

export const command: Command<AsOption & { scope?: string[] }> = {
  details:
    'Whoever has the token acts as this passport at that service until it expires, so keep it out of logs.',
  arguments: { '<resource>': "the service's URL, as its guard names it" },
  options: {
    ...AS_OPTION,
    '--scope <names>':
      'ask for these scopes only; may be repeated (default: all that you may have)',
  },
  repeatable: ['--scope'],
  examples: [
    'curl -H "Authorization: Bearer $(idclaw token https://notes.example --as scout)" https://notes.example/notes',
  ],
  async run(shell, options, resource: string) {
    const scope = requireScopes(options.scope);
    const credentials = await requireCredentials(shell, options);
    const { login } = clientFor(shell, credentials);
    const lookUpPassportId = async () => (await login()).tokenId;
    const client = createTokenClient({ ...clientOptions(shell), credentials, lookUpPassportId });
    const { accessToken, scopes, expiresAt } = await client.token(resource.trim(), { scope });
    const withheld = scope.filter((name) => !scopes.includes(name));
    if (withheld.length > 0)
      shell.tell(warning(`warning: the token lacks ${withheld.join(', ')}.`));
    const json = { accessToken, resource, scopes, expiresAt: new Date(expiresAt) };
    return { json, lines: [accessToken] };
  },
};
