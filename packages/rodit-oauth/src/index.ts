export { registerGrant, verifyGrant } from './grant/verify-grant.js';
export { createIssuer, type Issuer, type TokenReply } from './issuer/create-issuer.js';
export { oauthFailure } from './issuer/failure.js';
export type { IssuerOptions } from './issuer/issuer-options.js';
export type { IssuerMetadata } from './issuer/metadata.js';
export { parseSigningKeys, type SigningKey, type SigningKeys } from './keys/signing-keys.js';
export { parseScopes, type ScopeTable } from './scopes/scope-table.js';
