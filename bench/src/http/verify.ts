import type { Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { atLeast, type Findings, figure } from '../report.js';
import { alternate, ratioOf } from '../rounds.js';
import { type Round, startFloor, startIdclaw } from './servers.js';

// Some 3 s. The cache lasts 5 s, so most rounds start with it expired and read every passport.
const REQUESTS_A_ROUND = 18_000;

export const ratesOf = (rounds: Round[]) => rounds.map(({ perSecond }) => perSecond);

function figuresOf(name: string, rounds: Round[]): Findings['figures'] {
  const each = (field: keyof Round, unit: string) =>
    figure(
      rounds.map((round) => round[field]),
      unit,
    );
  return [
    [`${name}: requests`, each('perSecond', 'a second')],
    [`${name}: CPU a request, all threads`, each('cpuMicroseconds', 'µs')],
    [`${name}: latency, 50th percentile`, each('p50Ms', 'ms')],
    [`${name}: latency, 99th percentile`, each('p99Ms', 'ms')],
  ];
}

export async function benchVerify(population: Population, workshop: Workshop): Promise<Findings> {
  const NEAR_RPC_URL = await workshop.startChain(population.tokens);
  const REDIS_URL = await workshop.startRedis();
  const floor = await startFloor(population, workshop);
  const sqlite = await startIdclaw(population, workshop, { NEAR_RPC_URL });
  const redis = REDIS_URL
    ? await startIdclaw(population, workshop, { NEAR_RPC_URL, REDIS_URL })
    : undefined;
  const rounds = await alternate<string, Round>({
    sqlite: () => sqlite.round(REQUESTS_A_ROUND),
    floor: () => floor.round(REQUESTS_A_ROUND),
    ...(redis && { redis: () => redis.round(REQUESTS_A_ROUND) }),
  });
  await Promise.all([sqlite.stop(), redis?.stop()]);

  const { floor: onFloor = [], sqlite: onSqlite = [], redis: onRedis } = rounds;
  const target = (least: number, store: string, measured: Round[]) =>
    atLeast(
      least,
      `\`POST /api/identity/verify\`, ${store}`,
      'The floor',
      ratioOf(ratesOf(measured), ratesOf(onFloor)),
    );
  const skipped: Findings['figures'] = [['Redis', 'not measured: redis-server is not installed']];
  return {
    targets: [target(0.7, 'SQLite', onSqlite), ...(onRedis ? [target(0.5, 'Redis', onRedis)] : [])],
    figures: [
      ...figuresOf('The floor', onFloor),
      ...figuresOf('SQLite', onSqlite),
      ...(onRedis ? figuresOf('Redis', onRedis) : skipped),
    ],
  };
}
