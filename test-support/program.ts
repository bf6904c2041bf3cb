import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/workspace.js';
import { serveCli } from './cli.js';

const GUARD = new URL('own-ports-only.mjs', import.meta.url).href;

/** A running server whose folder is like a checkout: programs there import the built libraries. */
export async function startPlayground() {
  const server = await serveCli();
  const { cwd, url } = server;
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');

  function runFile(file) {
    const env = { PATH: process.env.PATH, IDENTYCLAW_BASE_URL: url };
    const options = { cwd, env, timeout: 50_000 };
    return new Promise((resolve) => {
      execFile(process.execPath, ['--import', GUARD, file], options, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });
  }

  function runSource(source) {
    const file = join(cwd, `${randomUUID()}.mjs`);
    writeFileSync(file, source);
    return runFile(file);
  }

  return { ...server, runFile, runSource };
}
