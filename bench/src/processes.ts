import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Token } from '@idclaw/rodit-passport';

export const CLI = fileURLToPath(new URL('../../apps/cli/dist/idclaw.js', import.meta.url));

/** Nothing else, since a variable such as NODE_EXTRA_CA_CERTS slows every start of Node alike. */
export const BARE_ENVIRONMENT = { PATH: process.env.PATH };

export type Workshop = ReturnType<typeof openWorkshop>;

/** Resolves once a child has printed `pattern`, with all that it printed. */
export function printed(child: ChildProcess, pattern: RegExp): Promise<string> {
  let text = '';
  return new Promise((resolve, reject) => {
    child.stdout?.on('data', (chunk) => {
      text += chunk;
      if (pattern.test(text)) resolve(text);
    });
    child
      .once('error', reject)
      .once('close', () => reject(new Error(`A child ended early. ${text}`)));
  });
}

/** Holds the children and the folders of one part, and removes them all. */
export function openWorkshop() {
  const root = mkdtempSync(join(tmpdir(), 'idclaw-bench-'));
  const children: ChildProcess[] = [];
  const folder = () => mkdtempSync(join(root, 'part-'));

  function adopt(child: ChildProcess): ChildProcess {
    children.push(child);
    return child;
  }
  function close(): void {
    process.off('exit', close);
    for (const child of children) child.kill('SIGKILL');
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', close);

  const forkChild = (name: string) =>
    adopt(
      fork(new URL(`children/${name}.js`, import.meta.url), {
        env: BARE_ENVIRONMENT,
        execArgv: [],
      }),
    );

  async function startNode(contents: { tokens: Token[]; total: number; delayMs: number }) {
    const child = forkChild('chain');
    async function ask<Answer>(message: object): Promise<Answer> {
      child.send(message);
      return (await once(child, 'message'))[0];
    }
    const url = await ask<string>(contents);
    return { url, counts: () => ask<{ requests: number; roundTrips: number }>({}) };
  }

  return {
    folder,
    adopt,
    forkChild,
    close,

    /** A stand-in NEAR node with these tokens, and idle ones up to `total`. Gives its URL. */
    startChain: async (tokens: Token[], total = 0) =>
      (await startNode({ tokens, total, delayMs: 0 })).url,

    /** One that holds back each answer, and tells what it has been asked so far. */
    startDistantChain: (tokens: Token[], delayMs: number) =>
      startNode({ tokens, total: 0, delayMs }),

    /** Set as the deployment guide asks. Gives its URL, or nothing if Redis is not installed. */
    async startRedis(): Promise<string | undefined> {
      const probe = createServer().listen(0, '127.0.0.1');
      await once(probe, 'listening');
      const { port } = probe.address() as AddressInfo;
      await once(probe.close(), 'close');
      const place = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', folder()];
      const child = adopt(spawn('redis-server', [...place, '--save', '', '--appendonly', 'yes']));
      try {
        await printed(child, /ready to accept/i);
        return `redis://127.0.0.1:${port}`;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
        throw error;
      }
    },
  };
}
