import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { type ClientOptions, createClient } from '@idclaw/rodit-login-client';
import type { Signatures } from '../signatures.js';
import type { TermsSigner } from './terms-signer.js';

export interface PortalOptions {
  url: string;
  /** A passport that the portal admits. */
  credentials: NonNullable<ClientOptions['credentials']>;
  /** For each request. Default 10,000. */
  timeoutMs?: number;
  fetch?: typeof fetch;
}

/**
 * Has a remote SignPortal sign. It keeps one session there, and logs in again after a 401.
 *
 * @example
 * const signer = portalSigner({ url: 'https://portal.example.com', credentials });
 */
export function portalSigner(options: PortalOptions): TermsSigner {
  const { url, credentials, timeoutMs = 10_000, fetch } = options;
  const portal = createClient({ baseUrl: url, credentials, timeoutMs, fetch, useLocalClock: true });
  return async (tamperproofedValues, { mintingfee, mintingfeeaccount }) => {
    const body = { tamperproofedValues, mintingfee, mintingfeeaccount };
    try {
      return await portal.request<Signatures>('POST', '/api/portal/signportal', body);
    } catch (cause) {
      if (!isIdclawError(cause) || cause.status !== 401) throw cause;
      const message = "The portal that signs passports refused this server's login.";
      throw new IdclawError('SIGNCLIENT_PORTAL_AUTH_FAILED', message, { cause });
    }
  };
}
