export { connectRpc } from './connect-rpc.js';
export {
  createNearAccount,
  type MintOrder,
  type NearAccount,
  type NearAccountOptions,
} from './near-account.js';
export {
  createNearRegistry,
  type NearRegistry,
  type NearRegistryOptions,
  type NearRegistryStats,
} from './near-registry.js';
export type { EndpointFault } from './rpc/nodes.js';
export type { PendingTransaction } from './transactions/pending.js';
export type { SendOptions } from './transactions/sender.js';
