export { type AddressRate, createAddressLimit } from './access/address-limit.js';
export { type AddressTest, addressRanges } from './access/address-ranges.js';
export type { Access } from './access/allowance.js';
export { clientAddress } from './access/client-address.js';
export type { AddressLimitStore } from './address-limit-store.js';
export type { AuthOptions } from './auth-options.js';
export { type Auth, createAuth } from './create-auth.js';
export { failureReply, replyHeaders } from './http/headers.js';
export { requestPath } from './http/request-path.js';
export { type Admission, createAdmission, type Holding } from './login/admission.js';
export type { LoginMode } from './login/admit-passport.js';
export type { LoginChallenge } from './login/challenge.js';
export { recordServer } from './login/servers.js';
export { type LoginBody, type LoginIdentity, signLogin } from './login/sign-login.js';
export type { LoginRecords } from './login-records.js';
export type { Caller } from './session/authenticate.js';
export {
  createSessionAdmin,
  type SessionAdmin,
  type SessionSummary,
} from './session/session-admin.js';
export type { Quota, Session, SessionStore, SessionUse } from './session-store.js';
export {
  createSubagentCheck,
  type SubagentCaller,
  type SubagentCheckOptions,
  type SubagentRequest,
} from './subagent/subagent-check.js';
export { createSuspensionAdmin, type SuspensionAdmin } from './suspension/suspension-admin.js';
export type { Suspension, SuspensionStore } from './suspension/suspension-store.js';
export { authenticateServer } from './token/authenticate-server.js';
export type { WebhookEvent } from './webhook/event.js';
export { type ReceivedWebhook, verifyWebhook } from './webhook/verify-webhook.js';
