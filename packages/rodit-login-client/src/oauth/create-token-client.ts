import { IdclawError } from '@idclaw/error-envelope';
import { normalizeResource, type OAuthClient } from '@idclaw/rodit-oauth/client';
import type { ClientOptions } from '../client-options.js';
import { grantIn } from '../subagent.js';
import { createTransport } from '../transport.js';
import { findIssuer, originIn } from './find-issuer.js';
import { requestToken, type TokenEndpoint } from './request-token.js';
import { resourceFetch } from './resource-fetch.js';
import { type AccessToken, createTokenCache } from './token-cache.js';

export interface TokenClientOptions extends ClientOptions {
  /**
   * The server's public origin, if `baseUrl` is an internal address of it. Without this, tokens
   * are requested from the origin that the server names as its issuer.
   */
  issuer?: string;
  /** Finds the passport of credentials that name none. */
  lookUpPassportId?(): Promise<string>;
}

export interface TokenOptions {
  /** A list, or names with spaces between them. Default: all that the caller may have. */
  scope?: string | readonly string[];
}

export interface TokenClient {
  /** An access token that is good at one resource: the URL of a service. */
  token(resource: string, options?: TokenOptions): Promise<AccessToken>;
  /** A standard `fetch` that gets and renews the tokens that guarded services ask for. */
  fetch: typeof fetch;
}

function scopeIn(options: TokenOptions): string {
  const { scope = [], ...others } = typeof options === 'object' ? options : { options };
  const names = [scope].flat();
  // A mistake here would otherwise give a token with every scope.
  if (Object.keys(others).length > 0 || names.some((name) => typeof name !== 'string')) {
    throw new TypeError("Name the scopes as { scope: 'notes:read' }, or leave them out for all.");
  }
  return [...new Set(names.join(' ').split(/\s+/).filter(Boolean))].sort().join(' ');
}

async function callerOf(options: TokenClientOptions): Promise<OAuthClient> {
  const { credentials, lookUpPassportId } = options;
  if (!credentials) throw new IdclawError('KEY_INVALID', 'An access token needs a key.');
  const { signer, delegation } = credentials;
  const grant = grantIn(delegation);
  if (grant !== undefined) return { signer, grant };
  if (delegation) {
    throw new IdclawError(
      'KEY_INVALID',
      'This subagent has a delegation record, which is for signing lines. For access tokens it needs a grant: "idclaw delegate create <name> --for <resource> --expires 1h".',
    );
  }
  const tokenId = credentials.tokenId?.toLowerCase() ?? (await lookUpPassportId?.());
  if (!tokenId) throw new TypeError('Give credentials with a tokenId, or lookUpPassportId.');
  return { signer, tokenId };
}

/**
 * Makes a client for other people's services, which proves a passport or a grant with OAuth access
 * tokens. It needs no login, and touches the network only when it is used.
 *
 * @example
 * const response = await createTokenClient({ baseUrl, credentials }).fetch('https://notes.example/notes');
 */
export function createTokenClient(options: TokenClientOptions): TokenClient {
  const server = createTransport(options);
  const given = originIn(options.issuer);
  if (options.issuer !== undefined && !given) throw new TypeError('issuer must be an origin.');
  let found: Promise<TokenEndpoint> | undefined;

  async function findEndpoint(): Promise<TokenEndpoint> {
    if (given) return { issuer: given, transport: server };
    const issuer = await findIssuer(server);
    // An assertion goes only to the origin that it names, or one server could collect another's.
    const isDialled = issuer === new URL(server.url).origin;
    const transport = isDialled ? server : createTransport({ ...options, baseUrl: issuer });
    return { issuer, transport };
  }
  function endpoint(): Promise<TokenEndpoint> {
    found ??= findEndpoint().catch((error) => {
      found = undefined;
      throw error;
    });
    return found;
  }

  const tokens = createTokenCache(async (resource, scope) => {
    const caller = await callerOf(options);
    return requestToken(await endpoint(), caller, { resource, scope });
  });
  return {
    async token(resource, wanted = {}) {
      if (!normalizeResource(String(resource))) {
        throw new IdclawError(
          'INVALID_PARAMETER',
          'A resource is an absolute http or https URL with no fragment or password, such as https://notes.example.',
        );
      }
      const token = await tokens.get(String(resource), scopeIn(wanted));
      return { ...token, scopes: [...token.scopes] };
    },
    fetch: resourceFetch(tokens, async () => (await endpoint()).issuer, options),
  };
}
