import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { normalizeResource, RESOURCE_RULE } from '../resource.js';
import { SCOPE_RULE, splitScopes } from '../scope.js';
import { CLIENT_ASSERTION_TYPE } from '../sign-client-assertion.js';
import { invalidClient } from './failure.js';

export interface TokenRequest {
  assertion: string;
  clientId: string | undefined;
  /** As it was sent. */
  audience: string;
  /** As it is compared. */
  resource: string;
  scopes: string[];
}

const invalidRequest = (message: string) => new IdclawError('OAUTH_INVALID_REQUEST', message);

function valuesIn(form: unknown, name: string): unknown[] {
  if (form instanceof URLSearchParams) return form.getAll(name);
  if (isJsonObject(form)) return [form[name] ?? []].flat();
  throw invalidRequest('Send a form, with Content-Type: application/x-www-form-urlencoded.');
}

export function readTokenRequest(form: unknown): TokenRequest {
  // RFC 6749 counts a parameter with no value as left out, and forbids repeating one.
  const all = (name: string) => valuesIn(form, name).filter((value) => value !== '');
  function one(name: string): string | undefined {
    const [value, ...others] = all(name);
    if (value === undefined || (typeof value === 'string' && others.length === 0)) return value;
    throw invalidRequest(`Send ${name} once.`);
  }

  const grantType = one('grant_type');
  if (!grantType) throw invalidRequest('Send grant_type=client_credentials.');
  if (grantType !== 'client_credentials') {
    const message = 'The only grant_type is client_credentials.';
    throw new IdclawError('OAUTH_UNSUPPORTED_GRANT_TYPE', message);
  }
  const assertion = one('client_assertion');
  if (!assertion || one('client_assertion_type') !== CLIENT_ASSERTION_TYPE) {
    throw invalidClient(
      `Use private_key_jwt: send a client_assertion, and client_assertion_type=${CLIENT_ASSERTION_TYPE}.`,
    );
  }
  const [audience, ...others] = all('resource');
  const resource = normalizeResource(audience);
  if (!resource || others.length > 0) {
    throw new IdclawError('OAUTH_INVALID_TARGET', `Send one resource: ${RESOURCE_RULE}.`);
  }
  const scopes = splitScopes(one('scope') ?? '');
  if (!scopes) throw new IdclawError('OAUTH_INVALID_SCOPE', `Each scope is ${SCOPE_RULE}.`);
  return { assertion, clientId: one('client_id'), audience: String(audience), resource, scopes };
}
