import { join } from 'node:path';
import { newUlid } from '@idclaw/error-envelope';
import { randomTokenId } from '@idclaw/facial-tokenid';
import { randomNonce } from '@idclaw/hola-codec';
import { openSqliteStore } from '@idclaw/state-store/sqlite';
import type { Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { atLeast, type Findings, figure } from '../report.js';
import { alternate, ratioOf } from '../rounds.js';
import { startIdclaw } from './servers.js';
import { ratesOf } from './verify.js';

const REQUESTS_A_ROUND = 15_000;
const NONCES_AN_AGENT = 10;
const AGENTS_A_BATCH = 50;
const DAY_MS = 86_400_000;
const MOST_MEGABYTES = 300;

/** Gives each of `agents` a session and ten spent nonces, through the store's own interface. */
async function fillStore(folder: string, agents: number, ownerId: string): Promise<void> {
  const store = await openSqliteStore({ path: join(folder, 'state.sqlite') });
  const now = Date.now();
  const times = { createdAt: now, lastAccessedAt: now, expiresAt: now + DAY_MS };
  for (let done = 0; done < agents; done += AGENTS_A_BATCH) {
    const writes = Array.from({ length: AGENTS_A_BATCH }, () => randomTokenId()).flatMap(
      (tokenId) => [
        store.sessions.open(
          { id: `sess_${tokenId}_${newUlid()}`, tokenId, ownerId, publicKey: ownerId, ...times },
          1000,
        ),
        ...Array.from({ length: NONCES_AN_AGENT }, () =>
          store.nonces.spend({
            key: `v:${tokenId}:${randomNonce()}`,
            signedAt: now,
            now,
            keepUntil: now + DAY_MS,
          }),
        ),
      ],
    );
    await Promise.all(writes);
  }
  await store.close();
}

export async function benchScale(population: Population, workshop: Workshop): Promise<Findings> {
  async function serverWith(agents: number) {
    const IDCLAW_DATA_DIR = workshop.folder();
    const [NEAR_RPC_URL] = await Promise.all([
      workshop.startChain(population.tokens, agents),
      fillStore(IDCLAW_DATA_DIR, agents, population.admin.accountId),
    ]);
    return startIdclaw(population, workshop, { NEAR_RPC_URL, IDCLAW_DATA_DIR });
  }
  const [large, small] = [await serverWith(100_000), await serverWith(10_000)];
  const rounds = await alternate({
    large: () => large.round(REQUESTS_A_ROUND),
    small: () => small.round(REQUESTS_A_ROUND),
  });
  const megabytes = Math.ceil(await large.peakMegabytes());
  await Promise.all([large.stop(), small.stop()]);

  const ratio = ratioOf(ratesOf(rounds.large), ratesOf(rounds.small));
  const what = 'SQLite with 100,000 passports and sessions, 1,000,000 nonces';
  const speed = atLeast(0.8, what, 'A tenth of each', ratio);
  const reach = `${speed.reach}, under ${MOST_MEGABYTES} MB`;
  return {
    targets: [{ ...speed, reach, isMet: speed.isMet && megabytes < MOST_MEGABYTES }],
    figures: [
      ['At full size: requests', figure(ratesOf(rounds.large), 'a second')],
      ['At full size: peak resident memory', `${megabytes} MB`],
    ],
  };
}
