import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openLocalRegistry } from '@idclaw/local-registry';
import { formatPublicKey } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import type { Metadata } from '@idclaw/rodit-passport';
import { openSqliteStore } from '@idclaw/state-store/sqlite';
import { connect } from '../../../packages/local-registry/src/ledger/connection.js';
import { createLedger } from '../../../packages/local-registry/src/ledger/ledger.js';
import { createPopulation, issueAgents, type Population } from '../agents.js';
import type { Workshop } from '../processes.js';
import { atLeast, type Findings, figure } from '../report.js';
import { alternate, ratioOf } from '../rounds.js';
import { type Round, startIdclaw } from './servers.js';
import { ratesOf } from './verify.js';

const MANY = 3000;
const FEW = 10;
/** Over the default time to live. */
const SILENCE_MS = 5100;

/** Writes the agents straight into a new ledger, since thousands of transactions take too long. */
async function foundFleet(dataDir: string) {
  // A ledger with no store beside it would look like a store that was lost.
  await (await openSqliteStore({ path: join(dataDir, 'state.sqlite') })).close();
  const local = await openLocalRegistry({ dataDir, publicUrl: 'http://127.0.0.1' });
  const { signer } = await readCredentialsFile(local.credentialsPath('issuer'));
  local.close();

  const database = connect(join(dataDir, 'registry.sqlite'));
  const { chain, accounts, tokens, atomically } = createLedger(database);
  const population = await createPopulation({ signer, rootTokenId: chain.genesis().rootTokenId });
  const senders = await issueAgents(population.issuer, MANY + FEW);
  atomically(() => {
    for (const agent of [population.admin, ...population.callers, ...senders]) {
      const publicKey = formatPublicKey(agent.signer.publicKey);
      accounts.open(agent.accountId);
      accounts.putKey(agent.accountId, { publicKey, nonce: 0, permission: 'FullAccess' });
      tokens.mint({ ...agent.token, metadata: agent.token.metadata as Metadata });
    }
  });
  database.close();
  return { population, few: senders.slice(0, FEW), many: senders.slice(FEW) };
}

export async function benchManySenders(_: Population, workshop: Workshop): Promise<Findings> {
  const IDCLAW_DATA_DIR = workshop.folder();
  const { population, few, many } = await foundFleet(IDCLAW_DATA_DIR);
  const server = await startIdclaw(population, workshop, { IDCLAW_DATA_DIR });

  let silentUntil = 0;
  const rounds = await alternate({
    few: () => server.round(MANY, few),
    async many() {
      // The busy ones talk through the end of the wait, so that neither round finds a cold machine.
      await sleep(Math.max(0, silentUntil - performance.now() - 1000));
      while (performance.now() < silentUntil) await server.round(MANY / 3, few);
      const round = await server.round(MANY, many);
      silentUntil = performance.now() + SILENCE_MS;
      return round;
    },
  });
  await server.stop();

  const cpuOf = (measured: Round[]) => measured.map(({ cpuMicroseconds }) => cpuMicroseconds);
  const what = 'Local registry: 3,000 senders, each silent for 5 s';
  const ratio = ratioOf(ratesOf(rounds.many), ratesOf(rounds.few));
  return {
    targets: [atLeast(0.8, what, 'Ten busy senders', ratio)],
    figures: [
      ['3,000 senders: requests', figure(ratesOf(rounds.many), 'a second')],
      ['3,000 senders: CPU a request, all threads', figure(cpuOf(rounds.many), 'µs')],
      ['Ten senders: CPU a request, all threads', figure(cpuOf(rounds.few), 'µs')],
    ],
  };
}
