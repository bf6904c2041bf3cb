import type { Agent, AgentOptions } from '../agent.js';
import { createAgent } from '../create-agent.js';
import { findKeyFile } from './find-key-file.js';
import { type DirectSettings, openDirect } from './open-direct.js';
import { readKeyFile } from './read-key-file.js';
import { folderServerUrl } from './saved-server-url.js';

export interface LoadAgentOptions extends Omit<AgentOptions, 'credentials' | 'direct'> {
  /** Holds the named keys, and the nonces of direct mode. Default `./.idclaw`. */
  dataDir?: string;
  /** Asks no server. `true` reads the data folder's own ledger. */
  direct?: boolean | DirectSettings;
}

/**
 * Makes the agent of a key's name or file, found as `idclaw --as` finds it. It reads no
 * environment variable, and loads SQLite only in direct mode.
 *
 * @example
 * const ada = await loadAgent('ada', { baseUrl: 'http://127.0.0.1:3000' });
 */
export async function loadAgent(
  nameOrPath: string,
  { dataDir = './.idclaw', direct, ...options }: LoadAgentOptions = {},
): Promise<Agent> {
  if (typeof nameOrPath !== 'string' || !nameOrPath.trim()) {
    throw new TypeError("loadAgent takes a key's name, or the path of its file.");
  }
  const credentials = await readKeyFile(findKeyFile(nameOrPath, dataDir));
  const baseUrl = options.baseUrl ?? credentials.baseUrl ?? folderServerUrl(dataDir);
  if (!direct) return createAgent({ ...options, baseUrl, credentials });
  const opened = await openDirect(dataDir, {
    fetch: options.fetch,
    ...(direct !== true && direct),
  });
  return createAgent({ ...options, credentials, direct: opened });
}
