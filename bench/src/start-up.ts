import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseHola } from '@idclaw/hola-codec';
import { createCredentialsFile } from '@idclaw/near-keys/files';
import type { Population } from './agents.js';
import { BARE_ENVIRONMENT, CLI, type Workshop } from './processes.js';
import { type Findings, figure } from './report.js';
import { alternate, ratioOf } from './rounds.js';

const ROUNDS = 15;
const RUNS_A_ROUND = 3;
const MOST_TIMES = 3;

export async function benchStartUp({ admin }: Population, workshop: Workshop): Promise<Findings> {
  const cwd = workshop.folder();
  await createCredentialsFile(join(cwd, '.idclaw', 'credentials', 'scout.json'), admin);
  const timed = (args: string[], check: (output: string) => unknown) => async () => {
    const started = performance.now();
    const outputs = Array.from({ length: RUNS_A_ROUND }, () =>
      execFileSync(process.execPath, args, { cwd, env: BARE_ENVIRONMENT, encoding: 'utf8' }),
    );
    const milliseconds = (performance.now() - started) / RUNS_A_ROUND;
    for (const output of outputs) check(output);
    return milliseconds;
  };
  const { sign, bare } = await alternate(
    {
      sign: timed([CLI, 'hola', 'sign', '--as', 'scout'], parseHola),
      bare: timed(['-e', '0'], String),
    },
    ROUNDS,
  );

  const ratio = ratioOf(sign, bare);
  const what = '`idclaw hola sign`, time of the whole process';
  const verdict = { reach: `${MOST_TIMES} or less`, isMet: ratio.median <= MOST_TIMES };
  return {
    targets: [{ what, yardstick: '`node -e 0`', ratio, ...verdict }],
    figures: [
      ['`idclaw hola sign`', figure(sign, 'ms')],
      ['`node -e 0`', figure(bare, 'ms')],
    ],
  };
}
