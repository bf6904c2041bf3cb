import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseHola } from '@idclaw/hola-codec';
import { createCredentialsFile } from '@idclaw/near-keys/files';
import type { Population } from './agents.js';
import { BARE_ENVIRONMENT, CLI, type Workshop } from './processes.js';
import { releasedCli } from './release.js';
import { atMost, type Findings, figure } from './report.js';
import { alternate, ratioOf } from './rounds.js';

const ROUNDS = 15;
const RUNS_A_ROUND = 3;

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
  const signWith = (cli: string) => timed([cli, 'hola', 'sign', '--as', 'scout'], parseHola);
  const release = releasedCli(workshop);
  const {
    sign = [],
    bare = [],
    released,
  } = await alternate<string, number>(
    {
      bare: timed(['-e', '0'], String),
      sign: signWith(CLI),
      ...(release && { released: signWith(release) }),
    },
    ROUNDS,
  );

  const what = '`idclaw hola sign`, time of the whole process';
  const skipped = 'not measured: git does not have its commit';
  return {
    targets: [
      atMost(3, what, '`node -e 0`', ratioOf(sign, bare)),
      ...(released ? [atMost(0.8, what, 'Version 0.1.0', ratioOf(sign, released))] : []),
    ],
    figures: [
      ['`idclaw hola sign`', figure(sign, 'ms')],
      ['`idclaw hola sign` of version 0.1.0', released ? figure(released, 'ms') : skipped],
      ['`node -e 0`', figure(bare, 'ms')],
    ],
  };
}
