import { folderServerUrl, keyServerUrl } from '@idclaw/agent/key-files';
import type { Credentials } from '@idclaw/near-keys';
import { createFetch } from '@idclaw/network';
import { type Client, type ClientOptions, createClient } from '@idclaw/rodit-login-client';
import { lazyRegistry } from '@idclaw/rodit-passport';
import { localUrl } from '@idclaw/server/settings';
import type { Shell } from '../shell/command.js';
import type { Configured } from '../shell/configured.js';
import { asUsage } from '../shell/failure.js';
import { type AsOption, requireCredentials } from './credentials.js';
import { directFor } from './direct.js';

/** The server to talk to: by default the one that invited the key, or that `idclaw serve` starts. */
export function serverUrl({ setting, keyName }: Configured): string {
  const dataDir = setting('IDCLAW_DATA_DIR');
  const key = keyName ?? setting('NEAR_CREDENTIALS_FILE_PATH');
  return (
    setting('IDENTYCLAW_BASE_URL') ??
    (key ? keyServerUrl(key, dataDir) : undefined) ??
    setting('PUBLIC_URL') ??
    folderServerUrl(dataDir) ??
    localUrl(setting('HOST'), setting('PORT'))
  );
}

/** Checks `IDCLAW_SERVER_ID` in the registry of `--direct`: the server's `/rpc` could say anything. */
function pinnedServer(shell: Configured): Pick<ClientOptions, 'registry' | 'serverTokenId'> {
  const serverTokenId = shell.setting('IDCLAW_SERVER_ID');
  if (!serverTokenId) return {};
  return { serverTokenId, registry: lazyRegistry(async () => (await directFor(shell)).registry) };
}

/** How every client and agent of the CLI reaches its server. */
export function clientOptions(shell: Configured): ClientOptions {
  return {
    baseUrl: serverUrl(shell),
    fetch: createFetch(shell.environment),
    ...pinnedServer(shell),
  };
}

/** A client that leaves its session open when the command ends. */
export function lastingClient(shell: Shell, credentials?: Credentials): Required<Client> {
  return asUsage(() => createClient({ ...clientOptions(shell), credentials }));
}

/** A client that logs out when the command ends, or a loop would push out the agent's own sessions. */
export function clientFor(shell: Shell, credentials?: Credentials): Required<Client> {
  const client = lastingClient(shell, credentials);
  shell.onExit(() => client.logout());
  return client;
}

export async function clientAs(shell: Shell, options: AsOption): Promise<Required<Client>> {
  return clientFor(shell, await requireCredentials(shell, options));
}
