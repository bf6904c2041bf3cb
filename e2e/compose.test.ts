import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const { services } = parse(read('deploy/compose.yaml'), { merge: true });
const mountsOf = ({ volumes = [] }) => Object.fromEntries(volumes.map((mount) => mount.split(':')));

test('of the services on the network, only the first instance sees the ledger and its keys', () => {
  const seeing = Object.entries(services).filter(
    ([, service]) => service.network_mode !== 'none' && mountsOf(service).ledger,
  );
  expect(seeing.map(([name]) => name)).toEqual(['first']);
});

test("the second instance reads the copy of the server's key", () => {
  const { second, 'copy-server-key': copier } = services;
  expect(copier.command).toEqual([
    `${mountsOf(copier).ledger}/credentials/server.json`,
    `${mountsOf(copier)['server-key']}/server.json`,
  ]);
  expect(second.environment.NEAR_CREDENTIALS_FILE_PATH).toBe(
    `${mountsOf(second)['server-key']}/server.json`,
  );
});

test('Redis has the settings that the deployment guide asks for', () => {
  const asked = read('docs/deployment.md').match(/(?<=^\| `)(append|maxmemory)[^`]+/gm);
  expect(asked.length).toBeGreaterThan(2);
  for (const setting of asked) expect(services.redis.command).toContain(`--${setting}`);
  expect(services.redis.command).toMatch(/--requirepass \$\{REDIS_PASSWORD:\?/);
  expect(services.second.environment.REDIS_URL).toMatch(/^redis:\/\/:\$\{REDIS_PASSWORD:\?/);
});
