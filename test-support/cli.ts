import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { scratchFolder } from './scratch.js';
import { callerOf } from './server.js';

/** The built CLI. `IDCLAW_TEST_CLI` names another build. */
export const CLI =
  process.env.IDCLAW_TEST_CLI ??
  fileURLToPath(new URL('../apps/cli/dist/idclaw.js', import.meta.url));

/** Starts the CLI with no settings but those given. `ended` has its exit code and its output. */
export function spawnCli(args, { cwd = scratchFolder(), env = {} } = {}) {
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  // A command that refuses early does not read all of its input.
  child.stdin.on('error', () => {});
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

/** Runs a command to its end. `args` is a list, or a text whose words they are. */
export function runCli(args, { input = '', ...place } = {}) {
  const { child, ended } = spawnCli(typeof args === 'string' ? args.split(' ') : args, place);
  child.stdin.end(input);
  return ended;
}

/** Runs `idclaw serve` on a free port. `run` runs a command in its folder and against it. */
export async function serveCli({ cwd = scratchFolder(), env = {} } = {}) {
  const { child, output, ended } = spawnCli(['serve', '--json'], {
    cwd,
    env: { PORT: '0', ...env },
  });
  const started = await new Promise((resolve, reject) => {
    child.stdout.on(
      'data',
      () => output.stdout.endsWith('}\n') && resolve(JSON.parse(output.stdout)),
    );
    ended.then(() => reject(new Error(`The server did not start: ${output.stderr}`)));
  });
  if (started.error) throw new Error(`The server did not start: ${started.error.message}`);
  const { url } = started;
  return {
    ...started,
    ...callerOf(url),
    cwd,
    child,
    output,
    credentials: (name) =>
      readCredentialsFile(join(started.dataDir, 'credentials', `${name}.json`)),
    run: (args, options = {}) =>
      runCli(args, { cwd, ...options, env: { IDENTYCLAW_BASE_URL: url, ...options.env } }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}
