import { ED25519_ALGORITHMS } from '../jwt/signed-jwt.js';

export const TOKEN_PATH = '/oauth/token';

/** The discovery document of RFC 8414 and OpenID Connect. */
export function metadataOf(issuer: string) {
  return {
    issuer,
    token_endpoint: `${issuer}${TOKEN_PATH}`,
    jwks_uri: `${issuer}/.well-known/jwks.json`,
    grant_types_supported: ['client_credentials'],
    token_endpoint_auth_methods_supported: ['private_key_jwt'],
    token_endpoint_auth_signing_alg_values_supported: [...ED25519_ALGORITHMS],
    // The MCP SDK throws without these two.
    authorization_endpoint: `${issuer}/oauth/authorize`,
    response_types_supported: [] as string[],
    // Vault and the clouds look for these two.
    id_token_signing_alg_values_supported: ['RS256'],
    subject_types_supported: ['public'],
  };
}

export type IssuerMetadata = ReturnType<typeof metadataOf>;
