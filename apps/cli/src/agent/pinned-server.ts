import type { ClientOptions } from '@idclaw/rodit-login-client';
import type { Registry } from '@idclaw/rodit-passport';
import type { Configured } from '../shell/configured.js';

/** The registry of `--direct`. The server's own `/rpc` would vouch for whatever it liked. */
async function openRegistry(shell: Configured): Promise<Registry> {
  const { openDirect } = await import('@idclaw/agent/node');
  const { directSettings } = await import('./open-agent.js');
  return (await openDirect(shell.setting('IDCLAW_DATA_DIR'), directSettings(shell))).registry;
}

/** What makes a client check `IDCLAW_SERVER_ID`. The registry opens at the first login. */
export function pinnedServer(shell: Configured): Pick<ClientOptions, 'registry' | 'serverTokenId'> {
  const serverTokenId = shell.setting('IDCLAW_SERVER_ID');
  if (!serverTokenId) return {};
  let opened: Registry | undefined;
  async function open() {
    opened ??= await openRegistry(shell);
    return opened;
  }
  const registry: Registry = {
    get contractId() {
      return opened?.contractId ?? '';
    },
    passport: async (tokenId) => (await open()).passport(tokenId),
    passportsOf: async (accountId) => (await open()).passportsOf(accountId),
    passportsFrom: async (index, limit) => (await open()).passportsFrom(index, limit),
    ownerKeys: async (accountId) => (await open()).ownerKeys(accountId),
  };
  return { serverTokenId, registry };
}
