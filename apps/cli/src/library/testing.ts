import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Agent, createAgent } from '@idclaw/agent';
import { keyFilePath, keyNameFor } from '@idclaw/agent/key-files';
import { formatCredentials, parseCredentials, randomSeed } from '@idclaw/near-keys';
import { createCredentialsFile, readCredentialsFile } from '@idclaw/near-keys/files';
import type { RunningServer } from '@idclaw/server';
import { SETTINGS, type Settings } from '@idclaw/server/settings';

/** The server's settings, by the names that they have in the environment. */
export type TestServerSettings = { [Name in keyof Settings]?: string | number | boolean };

export interface TestServer {
  readonly url: string;
  /** Holds each agent's key under its name, for `loadAgent` and the command line. */
  readonly dataDir: string;
  /** Enrols a new agent, whose passport has no end date and no quota. */
  agent(name?: string): Promise<Agent>;
  /** Stops the server and removes the folder that it made. */
  close(): Promise<void>;
}

function environmentOf(settings: TestServerSettings): Record<string, string> {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const unknown = given.find(([name]) => !Object.hasOwn(SETTINGS, name));
  if (unknown) throw new TypeError(`There is no setting named ${unknown[0]}.`);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

function freeKeyPath(name: string, dataDir: string): string {
  const pathAt = (count: number) =>
    keyFilePath(keyNameFor(name) + (count > 1 ? `-${count}` : ''), dataDir);
  let count = 1;
  while (existsSync(pathAt(count))) count++;
  return pathAt(count);
}

async function enrol({ url, contractId, registry, dataDir = '' }: RunningServer, name: string) {
  if (registry !== 'local') throw new TypeError('agent() needs the local registry, not NEAR.');
  const [{ createNearAccount, createNearRegistry }, { issuePassport }, issuer, server] =
    await Promise.all([
      import('@idclaw/near-registry'),
      import('@idclaw/rodit-mint'),
      readCredentialsFile(keyFilePath('issuer', dataDir)),
      readCredentialsFile(keyFilePath('server', dataDir)),
    ]);
  const node = { contractId, rpcUrls: [`${url}/rpc`], fetch };
  const seed = randomSeed();
  const { passport } = await issuePassport({
    chain: {
      registry: createNearRegistry({ ...node, cacheTtlMs: 0 }),
      walletOf: (key) => createNearAccount({ ...node, ...key }),
    },
    issuer,
    server,
    owner: parseCredentials(formatCredentials({ seed })),
    terms: { dn: { nameNotSharedWithFamily: name }, expires: 'never', limits: 'none' },
  });
  const { tokenId } = passport;
  const credentials = await createCredentialsFile(freeKeyPath(name, dataDir), { seed, tokenId });
  return createAgent({ baseUrl: url, credentials });
}

/**
 * Starts the real server in this process, on a free port and in a folder of its own. It logs
 * nothing, and reads neither the environment nor a `.env` file.
 *
 * @example
 * const server = await startTestServer({ PUBLIC_VERIFY: true });
 * const ada = await server.agent('Ada');
 * await server.close();
 */
export async function startTestServer(settings: TestServerSettings = {}): Promise<TestServer> {
  const given = environmentOf(settings);
  const { startServer } = await import('@idclaw/server');
  const made = given.IDCLAW_DATA_DIR ? undefined : await mkdtemp(join(tmpdir(), 'idclaw-test-'));
  const removeFolder = async () =>
    void (made && (await rm(made, { recursive: true, force: true })));
  const server = await startServer({
    PORT: '0',
    LOG_LEVEL: 'silent',
    ...given,
    ...(made && { IDCLAW_DATA_DIR: made }),
  }).catch((error) => removeFolder().then(() => Promise.reject(error)));

  // One at a time, since each takes the issuer's next nonce and a free file name.
  let enrolling: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;
  return {
    url: server.url,
    dataDir: server.dataDir ?? made ?? '',
    async agent(name = 'Agent') {
      if (closing) throw new TypeError('The test server is closed.');
      const agent = enrolling.then(() => enrol(server, name));
      enrolling = agent.catch(() => {});
      return agent;
    },
    close() {
      closing ??= enrolling.then(server.close).finally(removeFolder);
      return closing;
    },
  };
}
