import { IdclawError } from '@idclaw/error-envelope';
import { secondOf } from '../jwt/signed-jwt.js';
import { normalizeResource } from '../resource.js';
import type { ScopeTable } from '../scopes/scope-table.js';
import type { Client } from './authenticate-client.js';
import { invalidClient } from './failure.js';
import type { TokenRequest } from './read-token-request.js';

export function requireGrantedResource({ resource }: TokenRequest, { grant }: Client): void {
  if (!grant || grant.resources.some((named) => normalizeResource(named) === resource)) return;
  throw new IdclawError('OAUTH_INVALID_TARGET', 'The grant does not name this resource.');
}

/** The scopes that the request, the grant and the operator all allow. */
export function scopesFor(
  { resource, scopes: asked }: TokenRequest,
  { passport, grant }: Client,
  table: ScopeTable | undefined,
): string[] {
  const given = table?.scopesOf(resource, passport.tokenId) ?? [];
  const allowed = new Set(grant ? given.filter((name) => grant.scopes.includes(name)) : given);
  if (asked.length === 0) return [...allowed];
  const scopes = asked.filter((name) => allowed.has(name));
  if (scopes.length > 0) return scopes;
  throw new IdclawError(
    'OAUTH_INVALID_SCOPE',
    grant
      ? "None of these scopes is both in the grant and given to its passport by the server's operator."
      : "The server's operator gives this passport none of these scopes at this resource.",
  );
}

/** A token ends no later than its passport or its grant. */
export function datesFor({ passport, grant }: Client, ttlSeconds: number, now: number) {
  const iat = secondOf(now);
  const end = Math.min(passport.notAfter ?? Infinity, grant?.expiresAt ?? Infinity);
  const exp = Math.min(iat + ttlSeconds, secondOf(end));
  if (exp > iat) return { iat, exp };
  throw invalidClient('The passport or the grant ends within this second.');
}
