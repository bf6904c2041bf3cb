import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { formatCredentials } from '@idclaw/near-keys';
import { createClient } from '@idclaw/rodit-login-client';
import { type Agent, CONTRACT_ID, fromEach, type Population } from '../agents.js';
import { BARE_ENVIRONMENT, CLI, printed, type Workshop } from '../processes.js';
import { signedParts } from '../signed-parts.js';
import { type LoadResult, postRequest, sendLoad } from './load.js';

const VERIFY = '/api/identity/verify';
export const VERIFIED = '"verified":true';

export type Round = LoadResult & { cpuMicroseconds: number };

async function measure(port: number, requests: Buffer[], cpuMicroseconds: () => Promise<number>) {
  const before = await cpuMicroseconds();
  const load = await sendLoad(port, requests, VERIFIED);
  return { ...load, cpuMicroseconds: ((await cpuMicroseconds()) - before) / requests.length };
}

export async function startFloor({ senders }: Population, workshop: Workshop) {
  const child = workshop.forkChild('floor');
  const [port] = await once(child, 'message');
  async function cpuMicroseconds(): Promise<number> {
    child.send('cpu');
    const [{ user, system }] = await once(child, 'message');
    return user + system;
  }
  async function request(sender: Agent): Promise<Buffer> {
    const { message, signature, key } = await signedParts(sender);
    const encoded = { signature: signature.toString('base64'), key: key.toString('base64') };
    return postRequest(VERIFY, { message: message.toString(), ...encoded });
  }
  const round = async (requests: number): Promise<Round> =>
    measure(port, await fromEach(senders, requests, request), cpuMicroseconds);
  return { round };
}

/** The built `idclaw serve`, with its log going to a file. With no node, it holds the ledger. */
export async function startIdclaw(
  { server, admin, senders, callers }: Population,
  workshop: Workshop,
  settings: Record<string, string>,
) {
  const cwd = workshop.folder();
  const onNear = {
    NEAR_CONTRACT_ID: CONTRACT_ID,
    NEAR_CREDENTIALS_JSON_B64: Buffer.from(formatCredentials(server)).toString('base64'),
  };
  const env = { ...BARE_ENVIRONMENT, PORT: '0', ...(settings.NEAR_RPC_URL && onNear), ...settings };
  const log = openSync(join(cwd, 'log'), 'w');
  // With Node's own flags, so that `node --cpu-prof` on the benchmark profiles the server too.
  const args = [...process.execArgv, CLI, 'serve', '--json'];
  const child = workshop.adopt(
    spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', log] }),
  );
  const started = JSON.parse(await printed(child, /^}\n/m));
  if (started.error) throw new Error(started.error.message);

  const clientOf = (credentials: Agent) => createClient({ baseUrl: started.url, credentials });
  const jwts = await Promise.all(
    callers.map(async (caller) => (await clientOf(caller).login()).jwt),
  );
  const adminClient = clientOf(admin);
  const system = async () =>
    (await adminClient.systemMetrics()).metrics as {
      cpu: { userMs: number; systemMs: number };
      memory: { peakRss: number };
    };
  const cpuMicroseconds = () => system().then(({ cpu }) => 1000 * (cpu.userMs + cpu.systemMs));
  const port = Number(new URL(started.url).port);
  let sent = 0;
  const request = async (sender: Agent) =>
    postRequest(VERIFY, { hola: await signHola(sender) }, jwts[sent++ % jwts.length]);

  return {
    port,
    url: started.url as string,
    /** A new line of this sender, from the next caller in turn. */
    request,
    round: async (requests: number, from = senders): Promise<Round> =>
      measure(port, await fromEach(from, requests, request), cpuMicroseconds),
    cpuMicroseconds,
    peakMegabytes: async () => (await system()).memory.peakRss / 1e6,
    async stop() {
      child.kill();
      await once(child, 'close');
    },
  };
}
