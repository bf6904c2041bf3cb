export {
  createNearRegistry,
  type NearRegistry,
  type NearRegistryOptions,
  type NearRegistryStats,
} from './near-registry.js';
export type { EndpointFault } from './rpc/nodes.js';
