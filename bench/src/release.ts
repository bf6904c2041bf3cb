import { execFileSync, spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Workshop } from './processes.js';

/** The commit of version 0.1.0. */
const RELEASE = '2011356';
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The release's CLI: the one that `IDCLAW_BENCH_RELEASE` names, or else one built from this
 * repository's history. A copy without that history has none.
 */
export function releasedCli(workshop: Workshop): string | undefined {
  if (process.env.IDCLAW_BENCH_RELEASE) return resolve(process.env.IDCLAW_BENCH_RELEASE);
  const cwd = workshop.folder();
  const archive = join(workshop.folder(), 'release.tar');
  if (spawnSync('git', ['archive', '-o', archive, RELEASE], { cwd: ROOT }).status !== 0) {
    return undefined;
  }
  execFileSync('tar', ['-xf', archive], { cwd });
  execFileSync(process.execPath, ['scripts/setup.mjs'], { cwd, stdio: 'pipe' });
  return join(cwd, 'apps/cli/dist/idclaw.js');
}
