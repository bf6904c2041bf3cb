import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './fleet.js';
import { findTool } from './required-tool.js';
import { scratchFolder } from './scratch.js';
import { callerOf } from './server.js';

const SHIPPED = new URL('../deploy/nginx.conf', import.meta.url);

/** Runs `deploy/nginx.conf` in front of two ports, with nothing changed but ports and paths. */
export async function startNginx([firstPort, secondPort], triesLeft = 3) {
  const folder = scratchFolder();
  const port = await freePort();
  const changes = {
    'listen 8080;': `listen 127.0.0.1:${port};`,
    '127.0.0.1:3001': `127.0.0.1:${firstPort}`,
    '127.0.0.1:3002': `127.0.0.1:${secondPort}`,
    ' /run/': ` ${folder}/`,
    ' /var/log/nginx/': ` ${folder}/`,
  };
  const pattern = new RegExp(Object.keys(changes).join('|'), 'g');
  const file = join(folder, 'nginx.conf');
  writeFileSync(
    file,
    readFileSync(SHIPPED, 'utf8').replace(pattern, (found) => changes[found]),
  );

  const child = spawn(findTool('nginx'), ['-e', 'stderr', '-c', file, '-g', 'daemon off;']);
  const exited = once(child, 'close');
  let complaints = '';
  child.stderr.on('data', (text) => {
    complaints += text;
  });
  // nginx writes its pid once its port is open.
  while (!existsSync(join(folder, 'idclaw-nginx.pid'))) {
    if (child.exitCode === null) await sleep(25);
    else if (triesLeft > 0 && /already in use/.test(complaints)) {
      return startNginx([firstPort, secondPort], triesLeft - 1);
    } else throw new Error(`nginx did not start:\n${complaints}`);
  }
  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    ...callerOf(url),
    accessLog: () => readFileSync(join(folder, 'access.log'), 'utf8'),
    async close() {
      child.kill('SIGTERM');
      await exited;
    },
  };
}
