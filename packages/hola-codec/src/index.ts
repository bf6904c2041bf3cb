export { acceptDelegation } from './delegation/accept-delegation.js';
export { authorizeSigner, type SignerAuthorization } from './delegation/authorize-signer.js';
export { type DelegationBook, openDelegationBook } from './delegation/delegation-book.js';
export type { DelegationStatus, SignedGrant } from './delegation/entry.js';
export { grantStatus, keepGrant } from './delegation/grant-book.js';
export {
  type DelegationRecord,
  isRecordSignedBy,
  parseDelegation,
  signDelegation,
} from './delegation/record.js';
export { delegationFor } from './delegation/record-for.js';
export type { DelegationSummary, GrantSummary } from './delegation/summary.js';
export type {
  DelegationScope,
  DelegationStore,
  DelegationWrite,
  StoredDelegation,
} from './delegation-store.js';
export { DROP_LIMITS, type DropReceipt, dropHola } from './drop/drop-hola.js';
export { type TakenHola, takeHola } from './drop/take-hola.js';
export type { Drop, DropStore, DropWrite } from './drop-store.js';
export { type ExplainedField, explainHola, type HolaExplanation } from './line/explain-hola.js';
export type { HolaFault } from './line/fault.js';
export { findHola } from './line/find-hola.js';
export { isDelegateId } from './line/format.js';
export { type Hola, lintHola, parseHola } from './line/parse-hola.js';
export { type HolaSender, randomNonce, type SignHolaOptions, signHola } from './line/sign-hola.js';
export { MAX_TEXT_BYTES } from './line/text-limit.js';
export type { NonceStore, NonceUse, SpendOutcome } from './nonce-store.js';
export {
  type ProvenRequest,
  readSubagentProof,
  type SubagentProof,
  signSubagentProof,
} from './proof/subagent-proof.js';
export { subagentStatus } from './proof/subagent-status.js';
export type { SealedMessage } from './sealed/envelope.js';
export { fenceMessage } from './sealed/fence-message.js';
export { inspectMessage, type MessageInspection } from './sealed/inspect-message.js';
export {
  type OpenedMessage,
  type OpenOptions,
  openMessage,
  type VerifyLine,
} from './sealed/open-message.js';
export { type SealOptions, sealMessage } from './sealed/seal-message.js';
export { isAddressedTo } from './verify/nonce-use.js';
export { prefetchHola } from './verify/prefetch-hola.js';
export { type HolaSelfTest, selfTestHola } from './verify/self-test-hola.js';
export type {
  FailureReason,
  HolaFailure,
  HolaVerification,
  HolaWarning,
} from './verify/verification.js';
export type { Authority, HolaVerifier } from './verify/verifier.js';
export { type VerifyHolaOptions, verifyHola } from './verify/verify-hola.js';
export { verifyOptionsFrom } from './verify/verify-request.js';
