import type { DelegationStore } from '@idclaw/hola-codec';
import type { AuthOptions } from '@idclaw/rodit-auth';
import type { SigningKeys } from '../keys/signing-keys.js';
import type { ScopeTable } from '../scopes/scope-table.js';

export const DEFAULT_TOKEN_TTL_SECONDS = 300;

/** The options of `createAuth`, whose rules of login apply, and these. */
export interface IssuerOptions extends AuthOptions {
  /** The server's public origin, with no closing slash. */
  issuer: string;
  /** `delegations` holds the revocations that end grants. */
  store: AuthOptions['store'] & { delegations: DelegationStore };
  /** Asked at each request, so that the keys can change. */
  keys: () => SigningKeys | Promise<SigningKeys>;
  /** Asked at each request too. Default: no token has a scope. */
  scopes?: () => ScopeTable | Promise<ScopeTable>;
  /** Default 300. */
  tokenTtlSeconds?: number;
}
