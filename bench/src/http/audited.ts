import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { atLeast, type Findings } from '../report.js';
import { alternate, ratioOf } from '../rounds.js';
import { startIdclaw } from './servers.js';
import { ratesOf } from './verify.js';

const REQUESTS_A_ROUND = 18_000;

export async function benchAudited(population: Population, workshop: Workshop): Promise<Findings> {
  const NEAR_RPC_URL = await workshop.startChain(population.tokens);
  const AUDIT_LOG = join(workshop.folder(), 'audit.jsonl');
  const plain = await startIdclaw(population, workshop, { NEAR_RPC_URL });
  const audited = await startIdclaw(population, workshop, { NEAR_RPC_URL, AUDIT_LOG });
  const rounds = await alternate({
    off: () => plain.round(REQUESTS_A_ROUND),
    on: () => audited.round(REQUESTS_A_ROUND),
  });
  await Promise.all([plain.stop(), audited.stop()]);

  // A log that dropped entries would look faster than it is. One round was the warm-up.
  const sent = (rounds.on.length + 1) * REQUESTS_A_ROUND;
  const logged = readFileSync(AUDIT_LOG, 'utf8').split('"event":"verify"').length - 1;
  if (logged !== sent) throw new Error(`The audit log has ${logged} of ${sent} verdicts.`);

  const ratio = ratioOf(ratesOf(rounds.on), ratesOf(rounds.off));
  return {
    targets: [atLeast(0.9, 'Verify with the audit log, SQLite', 'The same without it', ratio)],
    figures: [],
  };
}
