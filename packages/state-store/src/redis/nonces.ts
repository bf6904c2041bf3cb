import type { NonceStore, SpendOutcome } from '@idclaw/hola-codec';
import { sharedRuns } from '../durable.js';
import { checkUse, type DatedSpent, MAX_AHEAD_MS, spentBy } from '../rules/nonce.js';
import { kindOf, noteAllSwept, type Swept } from '../rules/swept.js';
import type { Transfer } from '../state-store.js';
import {
  ADD,
  ADD_SWEPT,
  ALL_DATED,
  dueAt,
  GIVE_DATES,
  READ_MARKER,
  SPEND,
} from './nonce-scripts.js';
import { GET_ALL, pairsOf } from './number-pairs.js';
import { type Shards, shardOf } from './shards.js';

const KIND = 'nonce:';
const SWEPT = 'swept:';

const textOf = ({ keepUntil, reuseUntil, dates: [from, to] }: DatedSpent) =>
  `${keepUntil} ${reuseUntil} ${to}${from === to ? '' : ` ${from}`}`;

async function markerFields(shards: Shards): Promise<[name: string, value: string][]> {
  const flat = (await shards.runOnAll<string[]>(READ_MARKER)).flat();
  return flat.flatMap((name, at) => (at % 2 ? [] : [[name, flat[at + 1] as string]]));
}

/**
 * Gives the nonces of format 1 the latest date that each can have, in place of its TTL. The one
 * that is kept longest was signed before this moment, which shows how long its kind is kept.
 */
async function dateOldNonces(shards: Shards): Promise<void> {
  if (!(await markerFields(shards)).some(([name]) => name === 'undated')) return;
  const signedBy = Date.now() + MAX_AHEAD_MS;
  const keptForMs: Record<string, number> = {};
  for await (const { key, pair } of pairsOf(shards, KIND)) {
    if (pair.length > 2) continue;
    keptForMs[kindOf(key)] = Math.max(keptForMs[kindOf(key)] ?? 0, pair[0] - signedBy);
  }
  for await (const { shard, names } of shards.scan(KIND)) {
    const keys = names.map((name) => KIND + name);
    const records = await shards.run<(string | null)[]>(GET_ALL, shard, keys, []);
    const dates = names.map(
      (name, at) => Number.parseInt(records[at] ?? '0', 10) - (keptForMs[kindOf(name)] ?? 0),
    );
    await shards.run(GIVE_DATES, shard, keys, dates);
  }
  await shards.runOnAll(ALL_DATED);
}

export function redisNonces(shards: Shards) {
  const store: NonceStore = {
    async spend(use) {
      checkUse(use);
      const { key, now, signedAt, graceMs } = use;
      const spent = spentBy(use);
      const args = [now, signedAt, graceMs ? 1 : 0, textOf(spent), dueAt(spent.keepUntil)];
      return shards.run<SpendOutcome>(SPEND, shardOf(key), [KIND + key], args);
    },
    async isSpent(key, now) {
      const [record] = await shards.run<[string | null]>(GET_ALL, shardOf(key), [KIND + key], []);
      return record !== null && now <= Number.parseInt(record, 10);
    },
  };
  const dateOld = sharedRuns(() => dateOldNonces(shards));
  const transfer: Pick<Transfer, 'nonces' | 'addNonces' | 'swept' | 'addSwept'> = {
    async swept() {
      const swept: Swept = {};
      for (const [name, spans] of await markerFields(shards)) {
        if (name.startsWith(SWEPT)) {
          noteAllSwept(swept, { [name.slice(SWEPT.length)]: JSON.parse(spans) });
        }
      }
      return swept;
    },
    addSwept: async (swept) => void (await shards.runOnAll(ADD_SWEPT, [], [JSON.stringify(swept)])),
    async *nonces() {
      await dateOld();
      for await (const { key, pair } of pairsOf(shards, KIND)) {
        const [keepUntil, reuseUntil, to = keepUntil, from = to] = pair;
        yield { key, keepUntil, reuseUntil, dates: [from, to] };
      }
    },
    async addNonces(records) {
      const adding = records.map(({ key, ...spent }) =>
        shards.run(
          ADD,
          shardOf(key),
          [KIND + key],
          [spent.keepUntil, textOf(spent), dueAt(spent.keepUntil)],
        ),
      );
      await Promise.all(adding);
    },
  };
  return { store, transfer, dateOld };
}
