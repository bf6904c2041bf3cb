import { execFile } from 'node:child_process';
import { CLI } from './cli.js';

const IDCLAW = 'idclaw() { "$TEST_NODE" "$TEST_CLI" "$@"; }';

function runProgram(program, args, { cwd, url, input }, env) {
  const own = { PATH: process.env.PATH, TEST_NODE: process.execPath, TEST_CLI: CLI };
  const options = { cwd, env: { ...own, IDENTYCLAW_BASE_URL: url, ...env }, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
    if (input) child.stdin.write(input);
  });
}

/** Runs a line of `sh` with real pipes, in which `idclaw` is the built CLI beside this server. */
export const runInShell = (server, line, env = {}) =>
  runProgram('sh', ['-c', `${IDCLAW}; ${line}`], server, env);

/** Likewise on a terminal, by util-linux's `script`. All that the terminal shows is in `stdout`. */
export const runOnTerminal = (server, line, env = {}) =>
  runProgram('script', ['-qec', `${IDCLAW}; ${line}`, '/dev/null'], server, env);
