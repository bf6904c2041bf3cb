import type { Registry } from './registry.js';

/**
 * A registry that is opened at its first read, and again if that failed. It has the required
 * members only, and `contractId` is empty until it is open.
 *
 * @example
 * const registry = lazyRegistry(async () => (await openDirect('.idclaw')).registry);
 * const client = createClient({ credentials, serverTokenId, registry });
 */
export function lazyRegistry(openRegistry: () => Promise<Registry>): Registry {
  let opened: Registry | undefined;
  async function open() {
    opened ??= await openRegistry();
    return opened;
  }
  return {
    get contractId() {
      return opened?.contractId ?? '';
    },
    passport: async (tokenId) => (await open()).passport(tokenId),
    passportsOf: async (accountId) => (await open()).passportsOf(accountId),
    passportsFrom: async (index, limit) => (await open()).passportsFrom(index, limit),
    ownerKeys: async (accountId) => (await open()).ownerKeys(accountId),
  };
}
