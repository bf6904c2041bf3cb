import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { copiesOf, findTool } from './required-tool.js';
import { scratchFolder } from './scratch.js';

const HOST = '127.0.0.1';
const SLOTS = 16_384;

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function whenReady(child: ChildProcess) {
  return new Promise<void>((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer) => {
      log = (log + chunk).slice(-2000);
      if (/ready to accept connections/i.test(log)) resolve();
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    child.once('error', reject);
    child.once('close', () => reject(new Error(`redis-server did not start:\n${log}`)));
  });
}

/** Another test may take a free port before Redis binds it. */
async function retryIfPortTaken<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 5 || !/already in use/.test(String(error))) throw error;
    }
  }
}

/** A Redis of 7.2 or later, which has `WAITAOF`. It need not be the first on the PATH. */
export function findRecentRedis() {
  const program = copiesOf('redis-server').find((path) =>
    /^Redis server v=(7\.[2-9]|[89]|\d\d)/.test(String(execFileSync(path, ['--version']))),
  );
  if (!program) process.stderr.write('Skipping some tests: no redis-server is 7.2 or later.\n');
  return program;
}

async function launch(args: string[], program = findTool('redis-server')) {
  if (!program) throw new Error("Skip this test unless findTool('redis-server') gives a path.");
  const port = await freePort();
  const folder = scratchFolder();
  const password = args.includes('--requirepass')
    ? args[args.indexOf('--requirepass') + 1]
    : undefined;
  let child: ChildProcess | undefined;
  const kill = () => child?.kill('SIGKILL');

  async function start() {
    if (child) return;
    const settings = ['--bind', HOST, '--port', `${port}`, '--dir', folder, '--save', ''];
    const started = spawn(program as string, [...settings, ...args]);
    child = started;
    process.once('exit', kill);
    started.once('exit', () => {
      process.off('exit', kill);
      child = undefined;
    });
    await whenReady(started);
  }

  async function stop() {
    if (!child) return;
    const exited = once(child, 'exit');
    kill();
    await exited;
  }

  async function command(name: string, ...values: (string | number)[]) {
    const client = new Redis({ host: HOST, port, password, protocol: 2, retryStrategy: null });
    // The command is rejected with the same fault.
    client.on('error', () => {});
    try {
      return await client.call(name, ...values);
    } finally {
      client.disconnect();
    }
  }

  await start();
  return {
    url: `redis://${password ? `:${encodeURIComponent(password)}@` : ''}${HOST}:${port}`,
    port,
    /** Starts it again, on the same port and folder. */
    start,
    /** As `kill -9` does. */
    stop,
    /** Makes it hang, with its connections open. */
    pause: () => void child?.kill('SIGSTOP'),
    resume: () => void child?.kill('SIGCONT'),
    command,
    async close() {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** A Redis of the test's own. It comes back empty unless `args` has `--appendonly yes`. */
export function startRedis({ args = [], program }: { args?: string[]; program?: string } = {}) {
  return retryIfPortTaken(() => launch(args, program));
}

function startClusterNode() {
  return retryIfPortTaken(async () => {
    const busPort = await freePort();
    const node = await launch(['--cluster-enabled', 'yes', '--cluster-port', `${busPort}`]);
    return { ...node, busPort };
  });
}

/** Three masters without replicas. Open its `url` with `cluster: true`. Needs Redis 7. */
export async function startRedisCluster() {
  const nodes = await Promise.all([startClusterNode(), startClusterNode(), startClusterNode()]);
  const close = async () => void (await Promise.all(nodes.map((node) => node.close())));
  const firstSlot = (index: number) => Math.floor((SLOTS * index) / nodes.length);
  try {
    for (const [index, node] of nodes.entries()) {
      await node.command('CLUSTER', 'ADDSLOTSRANGE', firstSlot(index), firstSlot(index + 1) - 1);
      await node.command('CLUSTER', 'SET-CONFIG-EPOCH', index + 1);
      for (const other of nodes.slice(0, index)) {
        await node.command('CLUSTER', 'MEET', HOST, other.port, other.busPort);
      }
    }
    for (let tries = 0; tries < 400; tries++) {
      const states = await Promise.all(nodes.map((node) => node.command('CLUSTER', 'INFO')));
      if (states.every((state) => String(state).includes('cluster_state:ok'))) {
        return { url: nodes[0].url, nodes, close };
      }
      await sleep(100);
    }
    throw new Error('The Redis cluster did not form.');
  } catch (error) {
    await close();
    throw error;
  }
}
