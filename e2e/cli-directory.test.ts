import { join } from 'node:path';
import { drawFace } from '@idclaw/facial-tokenid';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runCli, serveCli } from '../test-support/cli.js';

let server;
let scout;

beforeAll(async () => {
  server = await serveCli();
  scout = await server.credentials('scout');
});
afterAll(() => server.stop());

const json = async (args) => JSON.parse((await server.run(`${args} --json`)).stdout);
const namesOf = ({ agents }) => agents.map(({ displayName }) => displayName);

describe('looking up', () => {
  test('agents lists a page, and tells how to go on', async () => {
    const { stdout, stderr } = await server.run('agents --limit 2');
    expect(stdout).toMatch(/^ID +STATE +EXPIRES +NAME +CREATURE\n.+\n.+\n$/);
    const cursor = /--cursor (\S+),/.exec(stderr)?.[1];
    expect(namesOf(await json(`agents --cursor ${cursor}`))).toEqual(['Scout', 'Scribe']);
  });

  test('show takes a name or an id, and an unknown id is a no', async () => {
    const [byName, byId, unknown] = await Promise.all([
      server.run('show scout'),
      json(`show ${scout.tokenId}`),
      server.run('show aaaaaaaaaaaa'),
    ]);
    expect(byName.stdout).toMatch(new RegExp(`^Id +${scout.tokenId}\n.*^Name +Scout$`, 'ms'));
    expect(byName.stderr).toContain('self-declared');
    expect(byId).toMatchObject({ displayName: 'Scout', ownerAccountId: scout.accountId });
    expect([unknown.code, unknown.stdout]).toEqual([1, '']);
  });

  test('did resolve gives the full document with a key, and the public one without', async () => {
    const did = `did:rodit:${scout.tokenId}`;
    const [full, open, foreign] = await Promise.all([
      json('did resolve scout --as scribe'),
      json(`did resolve ${did}`),
      server.run('did resolve did:example:123'),
    ]);
    expect(full.id).toBe(did);
    expect(open.id).toMatch(new RegExp(`^did:web:.*:token:${scout.tokenId}$`));
    expect(foreign.code).toBe(1);
  });
});

describe('faces', () => {
  test('an encoded face decodes to its traits, and a wrong checksum is a no', async () => {
    const id = (await runCli('face encode hair_color=red-hair eyes=round-eyes')).stdout.trim();
    const mistyped = id.replace(/.$/, (sum) => (sum === 'b' ? 'c' : 'b'));
    const [right, wrong] = await Promise.all([id, mistyped].map((x) => runCli(`face decode ${x}`)));
    expect([right.code, wrong.code]).toEqual([0, 1]);
    expect(right.stdout).toMatch(/hair_color +red-hair\n.*eyes +round-eyes\n/s);
  });

  test('an unknown value is answered with the known ones, as --list gives them', async () => {
    const [{ code, stderr }, traits] = await Promise.all([
      runCli('face encode eyes=square'),
      json('face encode --list'),
    ]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(traits.eyes.join(', '))]);
  });

  test('face draw prints the portrait', async () => {
    const { stdout } = await server.run('face draw scout --size 48');
    expect(stdout.trim()).toBe(drawFace(scout.tokenId, { size: 48 }).trim());
  });
});

describe('sessions', () => {
  const me = (jwt) => server.call('GET', '/api/me/identity', { jwt });
  const scoutSessions = async () =>
    (await json('sessions --as admin')).sessions.filter(({ id }) => id.includes(scout.tokenId));

  test('login prints a JWT that works until an admin revokes its session', async () => {
    const { stdout, stderr } = await server.run('login --as scout');
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^[\w-]+\.[\w-]+\.[\w-]+\n$/), '']);
    expect((await me(stdout.trim())).json.tokenId).toBe(scout.tokenId);

    // Any other command ends its own session.
    await server.run('delegate list --as scout');
    const sessions = await scoutSessions();
    expect(sessions).toHaveLength(1);
    expect((await server.run(`sessions --as admin --revoke ${sessions[0].id}`)).code).toBe(0);
    expect((await me(stdout.trim())).code).toBe('INVALIDATED_TOKEN');
  });

  test.each(['sessions --as scout', 'metrics --as scout', 'sessions --as admin --revoke none'])(
    '"%s" is refused',
    async (args) => {
      const stderr = expect.stringMatching(/^refused: .+\n$/);
      expect(await server.run(args)).toEqual({ code: 1, stdout: '', stderr });
    },
  );

  test('--cleanup tells how many it removed', async () => {
    expect((await server.run('sessions --as admin --cleanup')).stdout).toMatch(/removed: 0\n$/);
  });
});

test.each(['sessions', 'metrics'])(
  "%s uses the folder's admin if no key is named",
  async (name) => {
    expect(await server.run(name)).toMatchObject({ code: 0, stderr: '' });
    const env = { NEAR_CREDENTIALS_FILE_PATH: join(server.dataDir, 'credentials', 'scout.json') };
    expect((await server.run(name, { env })).stderr).toMatch(/^refused: /);
  },
);

test('metrics counts requests since its reset', async () => {
  await server.call('GET', '/api/agents');
  expect((await server.run('metrics --as admin --reset')).code).toBe(0);
  for (let count = 0; count < 3; count++) await server.call('GET', '/api/agents');
  const [counts, system] = await Promise.all([
    server.run('metrics --as admin'),
    json('metrics --as admin --system'),
  ]);
  expect(counts.stdout).toMatch(/^GET \/api\/agents +3 +0 /m);
  expect(system.metrics).toHaveProperty('memory');
});
