import { existsSync } from 'node:fs';
import { connectionFailureOf, IdclawError } from '@idclaw/error-envelope';
import { looksLikePrivateKey } from '@idclaw/near-keys';
import type { Line } from './command.js';
import { bad } from './output.js';

export const EXIT = { yes: 0, refused: 1, unknown: 2 } as const;

/** The errors that answer the question with a no. All others leave it open. */
const REFUSALS =
  /^(HOLA_|SEALED_MESSAGE_|DELEGATION_|OAUTH_INVALID_(CLIENT|SCOPE|TARGET)|SIGNCLIENT_(?!FAILED|PORTAL))|^(PERMISSION_DENIED|INVITATION_INVALID|PASSPORT_EXPIRED|TRANSACTION_REFUSED|INVALID_DID|(IDENTITY|TOKEN|DID|SESSION)_NOT_FOUND)$/;

/** NEAR's text of a private key, which a slip can put wherever a name or a path belongs. */
const PRIVATE_KEY = /(?:ed25519:)?\b[1-9A-HJ-NP-Za-km-z]{86,88}\b/g;

/** A mistake in how the command was called. */
export const usageError = (message: string) => new IdclawError('INVALID_PARAMETER', message);

/** Call it before a name is saved, sent or shown. */
export function refuseKeyAsName(text: string): void {
  if (text.includes('idclaw_invite_'))
    throw usageError('That is an invitation. Give it to --invite.');
  if (!looksLikePrivateKey(text)) return;
  throw usageError('That looks like a private key, not like a name or a path. Choose another.');
}

/** These errors quote what was typed. Others may name an account, whose id looks like a key. */
const QUOTING = /^(INVALID_|KEY_|INTERNAL_ERROR)/;

function withoutKeys({ code, message }: IdclawError, typed: readonly string[]): string {
  const words = QUOTING.test(code) ? typed.map((word) => word.replace(/^--[\w-]+=/, '')) : [];
  const keys = words.filter((word) => looksLikePrivateKey(word) && !existsSync(word));
  return keys
    .reduce((text, key) => text.replaceAll(key.trim(), '<perhaps a private key>'), message)
    .replace(/idclaw_invite_[\w-]+/gi, '<an invitation>')
    .replace(PRIVATE_KEY, '<a private key>');
}

/** Packages throw `TypeError` for a caller's mistake, which here is the user's typing. */
export function asUsage<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    return rethrowAsUsage(error);
  }
}

export function rethrowAsUsage(error: unknown): never {
  throw error instanceof TypeError ? usageError(error.message) : error;
}

function adviceFor({ code, details }: IdclawError): string {
  if (code === 'SERVER_UNREACHABLE' && details?.reason === 'refused' && !details.registry) {
    return ' Start one with "idclaw serve", or set IDENTYCLAW_BASE_URL.';
  }
  if (code === 'LOGIN_BASE64URL_SIGNATURE_INVALID') {
    return ' The account may have replaced this key. near-cli-rs saves newer keys in a folder named after the account.';
  }
  if (code === 'RODIT_NOT_FOUND') return ' The key in use has no passport on this server.';
  return typeof details?.hint === 'string' ? ` ${details.hint}` : '';
}

/** To a command, a NEAR node that it cannot connect to is one more unreachable server. */
function asUnreachable(error: IdclawError): IdclawError {
  const failure =
    error.code === 'SERVICE_UNAVAILABLE' &&
    error.message.startsWith('The registry') &&
    connectionFailureOf(error);
  if (!failure) return error;
  const details = { registry: true, reason: failure.reason, hint: failure.hint };
  return new IdclawError('SERVER_UNREACHABLE', error.message, { details });
}

export function describeFailure(
  thrown: unknown,
  typed: readonly string[] = [],
): { exitCode: number; line: Line; json: object } {
  const error =
    thrown instanceof IdclawError
      ? asUnreachable(thrown)
      : new IdclawError(
          'INTERNAL_ERROR',
          thrown instanceof Error ? thrown.message : String(thrown),
        );
  const { code, details, requestId } = error;
  const message = withoutKeys(error, typed);
  const isRefusal = REFUSALS.test(code);
  return {
    exitCode: isRefusal ? EXIT.refused : EXIT.unknown,
    line: bad(`${isRefusal ? 'refused' : 'error'}: ${message}${adviceFor(error)}`),
    json: { error: { code, message, details }, requestId },
  };
}
