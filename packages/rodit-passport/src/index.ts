export { allTokens } from './all-tokens.js';
export { checkContractFields } from './contract-rules.js';
export { parsePassportDate } from './dates.js';
export type { DnField } from './dn-fields.js';
export { type ExpiryNotice, expiryNotice } from './expiry-notice.js';
export type { Kinship } from './family.js';
export { formatDn, withName } from './format-dn.js';
export { checkHolderFields } from './holder-fields.js';
export {
  type OwnIdentity,
  ownIdentity,
  type PublicProfile,
  publicProfile,
  requirePassport,
  SELF_DECLARED,
} from './identity.js';
export { invitationHash, redemptionText } from './invitation.js';
export { parseIsoTime } from './iso-time.js';
export {
  type FeeData,
  isSignedByIssuer,
  issuerDigest,
  signAsIssuer,
  type Terms,
  termsOf,
} from './issuer-signature.js';
export { lazyRegistry } from './lazy-registry.js';
export { listAgents } from './list-agents.js';
export { nearToYocto } from './near-amount.js';
export type {
  OwnerHistory,
  OwnerStore,
  Tenure,
} from './owner-history.js';
export { type Dn, parseDn } from './parse-dn.js';
export {
  isLive,
  isTokenId,
  METADATA_FIELDS,
  type Metadata,
  type Passport,
  readPassport,
  type Token,
} from './passport.js';
export { formatProviderId, type ProviderId, parseProviderId } from './provider-id.js';
export {
  type ContractConfig,
  LOCAL_CONTRACT_ID,
  passportHeldBy,
  type Registry,
} from './registry.js';
export {
  ADMIN_ROUTES,
  formatRoutes,
  isAdminRoute,
  listsAdminRoute,
  parseRoutes,
  SESSION_ROUTES,
} from './routes.js';
export {
  type PassportState,
  type ProfileWithState,
  profilesWithState,
  profileWithState,
  type SuspensionCheck,
} from './standing.js';
export { createTrust, type Trust, type TrustOptions, type TxtLookup } from './trust.js';
