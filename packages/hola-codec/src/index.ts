export type {
  DelegationScope,
  DelegationStore,
  DelegationWrite,
  StoredDelegation,
} from './delegation-store.js';
export type { NonceStore, NonceUse, SpendOutcome } from './nonce-store.js';
