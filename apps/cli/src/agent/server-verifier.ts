import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { parseDelegation, parseHola, type VerifyLine } from '@idclaw/hola-codec';
import type { Credentials } from '@idclaw/near-keys';
import type { Client } from '@idclaw/rodit-login-client';
import { noKeyError } from './credentials.js';

const subagentError = () =>
  new IdclawError(
    'KEY_INVALID',
    "A subagent cannot log in. Pass --direct, or --as a passport's holder, or set PUBLIC_VERIFY on the server.",
  );

/** A subagent has no session, so the server must be told that lines to its parent are its own. */
export function serverVerifier(client: Client, own?: Credentials): VerifyLine {
  const parentId = own?.delegation ? parseDelegation(own.delegation).tokenId : undefined;
  return async (line, options) => {
    const isForParent = parseHola(line).recipient === parentId?.toUpperCase();
    const expectedRecipient = options.expectedRecipient ?? (isForParent ? parentId : undefined);
    return client.verifyHola(line, { ...options, expectedRecipient }).catch((error) => {
      if (!isIdclawError(error, 'MISSING_TOKEN')) throw error;
      throw own ? subagentError() : noKeyError();
    });
  };
}
