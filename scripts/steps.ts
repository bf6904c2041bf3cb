import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from './workspace.js';

/** A user's environment: without the programs and project settings that `npm run` adds. */
export function plainEnv(): NodeJS.ProcessEnv {
  const added = /^(npm_(package|lifecycle|command|config_(local_)?prefix)|NODE_PATH$|INIT_CWD$)/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  const folders = (process.env.PATH ?? '').split(delimiter);
  const PATH = folders.filter((folder) => !folder.includes('node_modules')).join(delimiter);
  return { ...Object.fromEntries(kept), PATH };
}

/** Runs a program to its end and gives its standard output. A failure throws, with all output. */
export function run(cwd: string, [program = '', ...args]: string[], env = {}): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...plainEnv(), ...env },
    encoding: 'utf8',
    timeout: 20 * 60_000,
    maxBuffer: 64 * 2 ** 20,
  });
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(' ')}\n${error ?? ''}${stdout ?? ''}${stderr ?? ''}`);
}

export function tool(name: string): string {
  return join(ROOT, 'node_modules/.bin', name);
}

/** Type-checks files as a user's strict project on Node would. */
export function typeCheck(project: string, ...args: string[]): void {
  const strict = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--noEmit'];
  const nodeTypes = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
  run(project, [tool('tsc'), ...args, ...strict, ...nodeTypes]);
}

const SCRATCH = mkdtempSync(join(tmpdir(), 'idclaw-check-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A folder outside the checkout, which lasts as long as this process. */
export function temporaryFolder(): string {
  return mkdtempSync(join(SCRATCH, 'folder-'));
}

/** Reports one check. A failure sets the exit code, and lets the other checks run. */
export async function step(name: string, check: () => unknown): Promise<void> {
  try {
    await check();
    console.log(`ok    ${name}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
