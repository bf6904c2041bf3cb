import { setTimeout as sleep } from 'node:timers/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { Cluster, Redis } from 'ioredis';
import { messageOf, unavailable } from '../faults.js';
import { parseAddresses, tlsFor } from './address.js';

const COMMANDS_PER_WRITE = 16;

const retryDelay = (attempts: number) => Math.min(attempts * 50, 500);

function createClient(url: string, cluster: boolean, timeoutMs: number) {
  const addresses = parseAddresses(url, cluster);
  const { host, port, ...access } = addresses[0];
  // A command whose connection breaks fails, and is never sent again.
  const options = {
    ...access,
    protocol: 2,
    connectTimeout: timeoutMs,
    commandTimeout: timeoutMs,
    socketTimeout: timeoutMs,
    disconnectTimeout: 100,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    disableClientInfo: true,
    // The check needs INFO, which some services lack. A Redis that is loading refuses by itself.
    enableReadyCheck: false,
  } as const;
  if (!cluster) {
    const single: Redis = new Redis({
      ...options,
      lazyConnect: true,
      enableOfflineQueue: false,
      host,
      port,
      retryStrategy: retryDelay,
      // After a fail-over the name may lead to the new master.
      // ioredis would disconnect once more for every other command in flight.
      reconnectOnError: (error) => error.message.includes('READONLY') && single.stream.writable,
    });
    return single;
  }
  if (access.db !== 0) throw new IdclawError('SETTING_INVALID', 'A cluster has only database 0.');
  const seeds = addresses.map(({ host, port }) => ({ host, port }));
  const nodes = new Cluster(seeds, {
    lazyConnect: true,
    // Nodes connect on first use, and without the queue fail what else comes in the meantime.
    enableOfflineQueue: true,
    commandTimeoutIncludesOfflineQueue: true,
    redisOptions: options,
    clusterRetryStrategy: retryDelay,
    retryDelayOnFailover: 0,
    retryDelayOnClusterDown: 0,
    slotsRefreshInterval: 5000,
    slotsRefreshTimeout: timeoutMs,
    // A certificate names the host, not its address.
    dnsLookup: (name, done) => done(null, name),
  });
  return nodes.on('+node', ({ options }: Redis) => {
    if (options.tls && options.host) options.tls = tlsFor(options.host);
  });
}

/** Hosted services often disable CONFIG, and some INFO too. */
export const unlessRefused = <Reply>(asking: Promise<Reply>) =>
  asking.catch((error: Error) => {
    if (error.name !== 'ReplyError') throw error;
    return undefined;
  });

export const settingOf = async (node: Redis, name: string) =>
  (await unlessRefused(node.config('GET', name) as Promise<string[]>))?.[1];

export type Connection = Awaited<ReturnType<typeof connect>>;

/** Resolves once Redis has answered, has failed to, or has had its time. It keeps reconnecting. */
export async function connect(url: string, cluster: boolean, timeoutMs: number) {
  const client = createClient(url, cluster, timeoutMs);
  let whyDown: unknown;
  let gathered = 0;
  let hasWrongDatabase = false;

  client.on('connect', () => {
    hasWrongDatabase = false;
  });
  client.on('ready', () => {
    if (!hasWrongDatabase) whyDown = undefined;
  });
  client.on('error', (error: Error & { command?: { name: string } }) => {
    if (whyDown === undefined || error.name === 'ReplyError') whyDown = error;
    // ioredis would otherwise carry on in database 0.
    if (error.command?.name !== 'select') return;
    hasWrongDatabase = true;
    client.disconnect(true);
  });
  client.on('node error', (error: Error) => {
    if (error.name === 'ReplyError') whyDown = error;
  });

  /**
   * One system call then carries several commands. Not a whole turn's, though: Redis would stand
   * idle while this process works, and then the other way round.
   */
  function gatherWrites() {
    if (!(client instanceof Redis)) return;
    const { stream } = client;
    if (stream.writableCorked === 0) {
      gathered = 0;
      stream.cork();
      setImmediate(() => stream.uncork());
    } else if (++gathered % COMMANDS_PER_WRITE === 0) {
      stream.uncork();
      stream.cork();
    }
  }

  function faultOf(error: unknown): IdclawError {
    const reason = messageOf(error);
    // An error of ioredis holds its command, and Redis quotes the arguments of one it does not know.
    return unavailable(`Redis: ${reason.replace(/,? with args beginning with.*/s, '')}`);
  }

  await Promise.race([
    client.connect().catch(() => {}),
    sleep(timeoutMs, undefined, { ref: false }),
  ]);

  return {
    masters: () => (client instanceof Cluster ? client.nodes('master') : [client]),
    async send<Reply>(command: (client: Redis | Cluster) => Promise<Reply>): Promise<Reply> {
      if (client.status !== 'ready' || hasWrongDatabase)
        throw faultOf(whyDown ?? 'there is no connection.');
      gatherWrites();
      try {
        return await command(client);
      } catch (error) {
        throw faultOf(error);
      }
    },
    close: () => client.disconnect(),
  };
}
