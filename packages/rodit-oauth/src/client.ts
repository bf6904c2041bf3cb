export { type Grant, isGrantSignedBy, readGrant } from './grant/read-grant.js';
export { type GrantTerms, signGrant } from './grant/sign-grant.js';
export { type PrivateJwk, type PublicJwk, privateJwk, publicJwk } from './jwt/jwk.js';
export { normalizeResource } from './resource.js';
export {
  CLIENT_ASSERTION_TYPE,
  type OAuthClient,
  signClientAssertion,
} from './sign-client-assertion.js';
