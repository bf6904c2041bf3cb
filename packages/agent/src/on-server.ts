import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { type Client, readSubagent } from '@idclaw/rodit-login-client';
import type { Backend, OwnCredentials } from './backend.js';

const subagentError = (delegation: object) =>
  new IdclawError(
    'KEY_INVALID',
    `${readSubagent(delegation).grant ? 'A grant only gets access tokens' : 'This server takes no proof from a subagent'}, and a subagent cannot log in. Use direct mode (--direct) or a passport holder's key, or set PUBLIC_VERIFY on the server.`,
  );

export function serverBackend(client: Client, own?: OwnCredentials): Backend {
  return {
    verifyLine: (line, options) =>
      client.verifyHola(line, options).catch((error) => {
        throw own?.delegation && isIdclawError(error, 'MISSING_TOKEN')
          ? subagentError(own.delegation)
          : error;
      }),
    profile: client.publicProfile,
    lookUpPassportId: async () => (await client.login()).tokenId,
  };
}
