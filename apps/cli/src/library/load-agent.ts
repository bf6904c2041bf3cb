import { type Agent, createAgent } from '@idclaw/agent';
import { withEnvFile } from '@idclaw/server/settings';
import { requireCredentials } from '../agent/credentials.js';
import { agentOptions } from '../agent/open-agent.js';
import { configured } from '../shell/configured.js';

export interface LoadAgentOptions {
  /** Holds the named keys. Default: `IDCLAW_DATA_DIR`, or `./.idclaw`. */
  dataDir?: string;
  /** The server. Default: `IDENTYCLAW_BASE_URL`, the one that invited the key, or `idclaw serve`'s. */
  baseUrl?: string;
  /** Verifies in this process, against NEAR or the data folder's registry, and asks no server. */
  direct?: boolean;
}

/**
 * Makes the agent of a key's name or file. Like the command line, it takes its settings from the
 * environment and a `.env` file, and without a name it uses the key that they give.
 *
 * @example
 * const ada = await loadAgent('ada');
 * const { verified, peerTokenId } = await ada.verify(text);
 */
export async function loadAgent(
  nameOrPath?: string,
  { dataDir, baseUrl, direct }: LoadAgentOptions = {},
): Promise<Agent> {
  if (nameOrPath !== undefined && (typeof nameOrPath !== 'string' || !nameOrPath.trim())) {
    throw new TypeError("loadAgent takes a key's name, or the path of its file.");
  }
  const given = configured({
    ...(await withEnvFile(process.env, '.env', { mayBeForeign: true })),
    ...(dataDir && { IDCLAW_DATA_DIR: dataDir }),
    ...(baseUrl && { IDENTYCLAW_BASE_URL: baseUrl }),
  });
  const settings = { ...given, keyName: nameOrPath };
  const credentials = await requireCredentials(settings, { as: nameOrPath });
  return createAgent({ ...(await agentOptions(settings, { direct })), credentials });
}
