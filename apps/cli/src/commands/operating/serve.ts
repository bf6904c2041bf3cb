import { existsSync } from 'node:fs';
import { type RunningServer, startServer } from '@idclaw/server';
import { keyPath } from '../../agent/key-files.js';
import type { Command, Shell } from '../../shell/command.js';
import { facts, good } from '../../shell/output.js';
import { exitSoon, whenAskedToStop } from './stopping.js';

const DEFAULT_URL = 'http://127.0.0.1:3000';

const quoted = (text: string) =>
  /^[\w./:@%+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** A second terminal has this one's `.env` file, but not its environment. */
function nextSteps(shell: Shell, { publicUrl, dataDir, registry }: RunningServer): string[] {
  const hasExamples = ['scout', 'scribe'].every((name) => existsSync(keyPath(shell, name)));
  if (registry !== 'local' || !hasExamples) return [`curl ${quoted(`${publicUrl}/health`)}`];
  const exported = [
    ...(publicUrl === DEFAULT_URL ? [] : [`IDENTYCLAW_BASE_URL=${quoted(publicUrl)}`]),
    ...(process.env.IDCLAW_DATA_DIR && dataDir ? [`IDCLAW_DATA_DIR=${quoted(dataDir)}`] : []),
  ];
  const idclaw = process.env.npm_command ? 'npx idclaw' : 'idclaw';
  return [
    ...(exported.length > 0 ? [`export ${exported.join(' ')}`] : []),
    `${idclaw} hola sign --as scout | ${idclaw} hola verify --as scribe`,
  ];
}

export const command: Command<{ port?: string; host?: string }> = {
  details:
    'Its settings come from the environment and a .env file. Its log goes to standard error.',
  options: { '--port <port>': 'overrides PORT', '--host <host>': 'overrides HOST' },
  examples: ['idclaw serve', 'REDIS_URL=redis://127.0.0.1:6380 idclaw serve --port 8080'],
  usesServerSettings: true,
  async run(shell, { port = shell.environment.PORT, host = shell.environment.HOST }) {
    const stopAsked = whenAskedToStop();
    const server = await startServer({ ...shell.environment, PORT: port, HOST: host });
    const { close, ...json } = server;
    const about = facts({
      '  Public URL': server.publicUrl === server.url ? undefined : server.publicUrl,
      '  Data folder': server.dataDir,
      '  Registry': `${server.registry} (${server.contractId})`,
      '  Store': server.store,
      '  Metrics': server.metricsUrl,
    });
    const steps = nextSteps(shell, server).map((step) => `  ${step}`);
    const heading = good(`idclaw is listening on ${server.url}`);
    shell.show({
      json,
      lines: [heading, ...about, '', 'Try this in a second terminal:', ...steps],
    });
    await stopAsked;
    await close();
    exitSoon();
    return undefined;
  },
};
