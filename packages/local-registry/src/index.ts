export { CONTRACT_ID as LOCAL_CONTRACT_ID } from './contract/contract-id.js';
export { isServerPassport } from './founding/own-tokens.js';
export { holdInvitations, listInvitations, type UnusedInvitation } from './invitations.js';
export type { RegistryAct } from './ledger/acts.js';
export type { LedgerReads } from './ledger-reads.js';
export {
  type LocalRegistry,
  type LocalRegistryOptions,
  openLocalRegistry,
} from './open-local-registry.js';
export { readLocalRegistry } from './read-local-registry.js';
export type { RpcAnswer } from './rpc/answer.js';
