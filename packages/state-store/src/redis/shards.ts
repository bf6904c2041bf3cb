import { newerFormat, olderFormat, unavailable } from '../faults.js';
import type { OpeningOptions } from '../receipt.js';
import type { Notices } from '../state-store.js';
import type { Connection } from './connection.js';
import { commandFor, FORMAT, OLDER_FORMAT, type Script, script } from './script.js';

/** Part of the stored format, as is `shardOf`. Each shard is one hash slot. */
export const SHARD_COUNT = 16;
export const ALL_SHARDS = Array.from({ length: SHARD_COUNT }, (_, shard) => shard);

/** FNV-1a over UTF-16 units, by its top bits, which mix best. */
export function shardOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 28;
}

type Marker = Record<string, string>;
type Values = (string | number)[];

const CHECK = script('check', 'return lostAt');
// A count could repeat an earlier value after a loss.
const ANNOUNCE = script('announce', "return redis.call('HSET', marker, 'notices', args[1])");
const MARK_IN_USE = script('markInUse', "return redis.call('HSETNX', marker, 'inUse', 1)");

interface Start extends Pick<OpeningOptions, 'wasUsed' | 'upgrade'> {
  prefix: string;
  /** The lines of the receipt, if there is one. */
  receipt: string[] | undefined;
}

/** Given as what was seen of a shard, it has the shard record a loss. */
const OTHER_STORE = 'other 0 0';

/** What a receipt says was seen of a shard, if that can have been this one. */
function seenIn([kind, writtenAt, ...lines]: string[], shard: number, marker: Marker): string {
  const line = lines[shard] ?? '';
  if (kind !== 'redis' || !/^\S+ \d+ \d+$/.test(line)) return OTHER_STORE;
  const isSame = line.startsWith(`${marker.epoch} `) || Number(marker.lostAt) >= Number(writtenAt);
  return isSame ? line : OTHER_STORE;
}

export type Shards = ReturnType<typeof openShards>;

/** Runs scripts, and carries from each reply to the next call what was seen of the shard's marker. */
export function openShards(connection: Connection, start: Start, onLoss: () => void) {
  const { prefix, receipt, wasUsed, upgrade = true } = start;
  const seen: string[] = [];
  const lostAt = ALL_SHARDS.map(() => 0);
  const keyIn = (shard: number, name: string) => `${prefix}{${shard}}:${name}`;
  const noticesIn = ALL_SHARDS.map(() => '');
  let heard = 0;
  let hasJoined = false;
  let joining: Promise<void> | undefined;

  async function send(script: Script, shard: number, names: string[], args: Values) {
    const keys = ['marker', ...names].map((name) => keyIn(shard, name));
    const values = [...keys, seen[shard] as string, Date.now(), ...args];
    const [marker, notices, result] = await connection.send((client) =>
      commandFor(client, script).call(client, keys.length, ...values),
    );
    seen[shard] = marker;
    const found = Number(marker.slice(marker.lastIndexOf(' ') + 1));
    if (notices !== noticesIn[shard]) {
      noticesIn[shard] = notices;
      heard++;
    }
    if (found > (lostAt[shard] as number)) {
      heard++;
      lostAt[shard] = found;
      if (hasJoined) onLoss();
    }
    return result;
  }

  /**
   * Markers are flagged `inUse` only once all of them exist. So a missing one beside a flagged one
   * is a lost cluster node, and never another instance halfway through its first start.
   */
  async function firstContact() {
    const markers = await Promise.all(
      ALL_SHARDS.map((shard) =>
        connection.send((client) => client.hgetall(keyIn(shard, 'marker'))),
      ),
    );
    const known = [`${OLDER_FORMAT}`, `${FORMAT}`];
    const newer = markers.find(({ format }) => format && !known.includes(format))?.format;
    const what = `The state in Redis under "${prefix}"`;
    if (newer) throw newerFormat(what, newer, FORMAT);
    if (!upgrade && markers.some(({ format }) => format === `${OLDER_FORMAT}`)) {
      throw olderFormat(what, OLDER_FORMAT, FORMAT);
    }
    const isEmptied = wasUsed && markers.every((one) => !one.writes && !Number(one.lostAt));
    const isInUse = markers.some(({ inUse }) => inUse);
    for (const [shard, marker] of markers.entries()) {
      if (receipt) seen[shard] ??= seenIn(receipt, shard, marker);
      seen[shard] ??= isEmptied ? OTHER_STORE : `${isInUse ? 'some' : 'none'} 0 0`;
      lostAt[shard] = Number(marker.lostAt ?? 0);
    }
    await Promise.all(ALL_SHARDS.map((shard) => send(CHECK, shard, [], [])));
    await Promise.all(ALL_SHARDS.map((shard) => send(MARK_IN_USE, shard, [], [])));
    hasJoined = true;
    if (markers.some((marker, shard) => Number(marker.lostAt ?? 0) !== lostAt[shard])) onLoss();
  }

  function join(): Promise<void> {
    joining ??= firstContact().catch((error) => {
      joining = undefined;
      throw error;
    });
    return joining;
  }

  async function run<Result>(script: Script, shard: number, names: string[], args: Values) {
    if (!hasJoined) {
      await join().catch((error) => {
        throw error.code === 'STORE_UNUSABLE' ? unavailable(error.message) : error;
      });
    }
    return (await send(script, shard, names, args)) as Result;
  }

  const runOnAll = <Result>(script: Script, names: string[] = [], args: Values = []) =>
    Promise.all(ALL_SHARDS.map((shard) => run<Result>(script, shard, names, args)));

  return {
    join,
    markerOf: (shard: number) => keyIn(shard, 'marker'),
    seen: () => (hasJoined ? [...seen] : undefined),
    run,
    runOnAll,
    notices: {
      announce: async () => void (await runOnAll(ANNOUNCE, [], [crypto.randomUUID().slice(-12)])),
      heard: () => heard,
      catchUp: async () => void (await runOnAll(CHECK)),
    } satisfies Notices,
    /** Has every shard check its marker, and gives the latest loss of memory, or 0. */
    async check() {
      return Math.max(...(await runOnAll<number>(CHECK)));
    },
    /** The names, less `kind`, of all keys of one kind. As with any SCAN, one may come twice. */
    async *scan(kind: string): AsyncIterable<{ shard: number; names: string[] }> {
      const pattern = `${prefix.replace(/[\\*?[\]]/g, '\\$&')}{*}:${kind}*`;
      for (const master of connection.masters()) {
        let cursor = '0';
        do {
          const [next, keys] = await connection.send(() =>
            master.scan(cursor, 'MATCH', pattern, 'COUNT', 1000),
          );
          cursor = next;
          for (const shard of ALL_SHARDS) {
            const start = keyIn(shard, kind);
            const names = keys.filter((key) => key.startsWith(start));
            if (names.length > 0)
              yield { shard, names: names.map((key) => key.slice(start.length)) };
          }
        } while (cursor !== '0');
      }
    },
  };
}
