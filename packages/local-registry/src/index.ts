export {
  type LocalRegistry,
  type LocalRegistryOptions,
  openLocalRegistry,
} from './open-local-registry.js';
export { readLocalRegistry } from './read-local-registry.js';
export type { RpcAnswer } from './rpc/answer.js';
