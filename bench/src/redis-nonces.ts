import { randomNonce } from '@idclaw/hola-codec';
import { openRedisStore } from '@idclaw/state-store/redis';
import { Redis } from 'ioredis';
import type { Population } from './agents.js';
import type { Workshop } from './processes.js';
import { type Findings, figure } from './report.js';

const NONCES = 40_000;
const AT_ONCE = 32;
const DAY_MS = 86_400_000;

/** What a nonce costs Redis itself, by its own counters. */
export async function benchRedisNonces(
  { server }: Population,
  workshop: Workshop,
): Promise<Findings> {
  const url = await workshop.startRedis();
  if (!url) return { targets: [], figures: [] };
  const store = await openRedisStore({ url });
  const client = new Redis(url, { protocol: 2 });

  async function usage() {
    const info = await client.info();
    const field = (name: string) => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1]);
    const seconds = field('used_cpu_user') + field('used_cpu_sys');
    return { microseconds: 1e6 * seconds, bytes: field('used_memory') };
  }

  async function costOfSpendingAt(now: number) {
    let left = NONCES;
    async function spend(): Promise<void> {
      while (left-- > 0) {
        const key = `v:${server.tokenId}:${randomNonce()}`;
        const use = { key, signedAt: now, now, keepUntil: now + DAY_MS };
        const outcome = await store.nonces.spend(use);
        if (outcome !== 'spent') throw new Error(`A new nonce was ${outcome}.`);
      }
    }
    const before = await usage();
    await Promise.all(Array.from({ length: AT_ONCE }, spend));
    const after = await usage();
    const each = (field: keyof typeof after) => [(after[field] - before[field]) / NONCES];
    return { microseconds: each('microseconds'), bytes: each('bytes') };
  }

  const filling = await costOfSpendingAt(Date.now() - 2 * DAY_MS);
  const replacing = await costOfSpendingAt(Date.now());
  client.disconnect();
  await store.close();
  return {
    targets: [],
    figures: [
      ['A nonce in Redis: memory', figure(filling.bytes, 'bytes')],
      ["A nonce in Redis: Redis's CPU, with sweeping", figure(replacing.microseconds, 'µs')],
    ],
  };
}
