export type { ClientOptions } from './client-options.js';
export { type Client, createClient } from './create-client.js';
export {
  createTokenClient,
  type TokenClient,
  type TokenClientOptions,
  type TokenOptions,
} from './oauth/create-token-client.js';
export type { AccessToken } from './oauth/token-cache.js';
export type { PageRequest } from './paging.js';
export { renewGrant } from './renew-grant.js';
export type { Metrics } from './routes/admin.js';
export type { Discovery, Health, McpDiscovery, McpResource } from './routes/discovery.js';
export type {
  EnrollmentInfo,
  InvitationInfo,
  MintingOffer,
  Redemption,
  SignClientRequest,
  SignedTerms,
  Tier,
} from './routes/enrolment.js';
export type { AgentSummary } from './routes/identity.js';
export type { TakeOptions } from './routes/take-remotely.js';
export type { VerifyOptions } from './routes/verify-remotely.js';
export { acceptGrant, readSubagent, type Subagent } from './subagent.js';
