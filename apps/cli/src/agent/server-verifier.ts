import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { VerifyLine } from '@idclaw/hola-codec';
import type { Credentials } from '@idclaw/near-keys';
import type { Client } from '@idclaw/rodit-login-client';
import { noKeyError } from './credentials.js';

const subagentError = () =>
  new IdclawError(
    'KEY_INVALID',
    "A subagent cannot log in. Pass --direct, or --as a passport's holder, or set PUBLIC_VERIFY on the server.",
  );

/** Verifies on the server, and says what to do if that wants a login and there can be none. */
export function serverVerifier(client: Client, own?: Credentials): VerifyLine {
  return (line, options) =>
    client.verifyHola(line, options).catch((error) => {
      if (!isIdclawError(error, 'MISSING_TOKEN')) throw error;
      throw own ? subagentError() : noKeyError();
    });
}
