import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import type { VerifyHolaOptions } from './verify-hola.js';

export function expectedRecipientFrom(value: unknown): string | undefined {
  if (value == null || typeof value === 'string') return value ?? undefined;
  throw new IdclawError('INVALID_PARAMETER', '"expectedRecipient" must be a string.');
}

/**
 * Reads the options in a body of `POST /api/identity/verify`. As that route is documented, a line
 * addressed to someone other than the caller passes with a warning.
 *
 * @param caller - The caller's passport id, if it has a session.
 * @example
 * const result = await verifyHola(body.hola, verifier, verifyOptionsFrom(body, caller.tokenId));
 */
export function verifyOptionsFrom(
  body: Record<string, unknown>,
  caller?: string,
): VerifyHolaOptions {
  const constraints = body.constraints ?? {};
  const includeProfile = body.includeProfile ?? false;
  if (!isJsonObject(constraints)) {
    throw new IdclawError('INVALID_CONSTRAINTS', '"constraints" must be an object.');
  }
  // Ignoring it there would pass lines that the caller meant to have refused.
  if (constraints.expectedRecipient != null && body.expectedRecipient == null) {
    const message = '"expectedRecipient" goes beside "hola", not inside "constraints".';
    throw new IdclawError('INVALID_CONSTRAINTS', message);
  }
  const expectedRecipient = expectedRecipientFrom(body.expectedRecipient);
  if (typeof includeProfile !== 'boolean') {
    throw new IdclawError('INVALID_PARAMETER', '"includeProfile" must be true or false.');
  }
  return {
    self: caller,
    expectedRecipient,
    allowOtherRecipient: true,
    // verifyHola checks it, since the ceiling is the verifier's.
    maxAgeMs: constraints.maxAgeMs as number | undefined,
    delegation: body.delegation,
    includeProfile,
  };
}
