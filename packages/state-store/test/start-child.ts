import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export function startChild() {
  const child = fork(fileURLToPath(new URL('child.ts', import.meta.url)), {
    cwd: fileURLToPath(new URL('../../..', import.meta.url)),
    execArgv: ['--import', 'tsx', '--expose-gc'],
  });
  const exited = once(child, 'exit');
  async function kill() {
    child.kill('SIGKILL');
    await exited;
  }
  onTestFinished(kill);
  return {
    pid: child.pid,
    kill,
    /** Resolves to the result, to an error's code, or to 'died'. */
    ask(action, value) {
      child.send([action, value], () => {});
      const answered = once(child, 'message').then(([{ result }]) => result);
      return Promise.race([answered, exited.then(() => 'died')]);
    },
  };
}
