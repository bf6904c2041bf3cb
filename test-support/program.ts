import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/workspace.js';
import { serveCli } from './cli.js';

const MODULES = join(ROOT, 'node_modules');
const GUARD = new URL('own-ports-only.mjs', import.meta.url).href;

/** A running server whose folder is like a checkout: programs there import the built libraries. */
export async function startPlayground() {
  const server = await serveCli();
  const { cwd, url } = server;
  const install = (name, from) => symlinkSync(from, join(cwd, 'node_modules', name), 'junction');
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of readdirSync(MODULES)) install(name, join(MODULES, name));
  install('idclaw', ROOT);

  function runFile(file, more = {}) {
    const env = { PATH: process.env.PATH, IDENTYCLAW_BASE_URL: url, ...more.env };
    const options = { cwd: more.cwd ?? cwd, env, timeout: 50_000 };
    return new Promise((resolve) => {
      execFile(process.execPath, ['--import', GUARD, file], options, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });
  }

  function runSource(source, more) {
    const file = join(cwd, `${randomUUID()}.mjs`);
    writeFileSync(file, source);
    return runFile(file, more);
  }

  return { ...server, runFile, runSource };
}
