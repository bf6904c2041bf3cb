import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ownRedis, PATIENT, subagentOf } from '../../../../test-support/fleet.js';
import { findTool } from '../../../../test-support/required-tool.js';
import { scratchFolder } from '../../../../test-support/scratch.js';
import { startTestServer } from '../../../../test-support/server.js';

const SETTINGS = { ...PATIENT, PUBLIC_VERIFY: 'true' };

/** A server that has stopped, after it took one line and revoked a subagent. */
async function usedFolder(settings = {}, beforeUse = async () => {}) {
  const IDCLAW_DATA_DIR = scratchFolder();
  async function start(changes = {}) {
    const server = await startTestServer({ ...SETTINGS, IDCLAW_DATA_DIR, ...settings, ...changes });
    onTestFinished(server.close);
    const passes = async (hola, delegation) =>
      (await server.call('POST', '/api/identity/verify', { body: { hola, delegation } })).json
        .verified;
    return { ...server, passes };
  }
  const file = (name) => join(IDCLAW_DATA_DIR, name);
  await (await start()).close();
  await beforeUse(file);

  const first = await start();
  const scout = await first.credentials('scout');
  const worker = await subagentOf(first.client(scout), 'worker');
  const line = await signHola(scout);
  expect(await first.passes(line)).toBe(true);
  await first.client(scout).revokeDelegation('worker');
  await first.close();

  async function expectLoss(changes) {
    const server = await start(changes);
    expect(await server.passes(line)).toBe(false);
    const { json } = await server.call('POST', '/api/identity/verify', {
      body: { hola: await signHola(worker), delegation: worker.delegation },
    });
    expect(json.delegation.status).toBe('revoked');
    await expect.poll(() => server.logs.join()).toContain('lost its data');
  }
  async function expectNoLoss() {
    const server = await start();
    expect([await server.passes(line), await server.passes(await signHola(scout))]).toEqual([
      false,
      true,
    ]);
  }
  return { start, file, expectLoss, expectNoLoss };
}

describe('while no server runs, state.sqlite', () => {
  test.each([
    ['is deleted', (file) => rmSync(file('state.sqlite'))],
    ['is emptied', (file) => writeFileSync(file('state.sqlite'), '')],
    ['is replaced by an older copy', (file) => cpSync(file('older'), file('state.sqlite'))],
    [
      'goes, with its receipt',
      (file) => ['state.sqlite', 'state.receipt'].map((one) => rmSync(file(one))),
    ],
  ])('%s: that is a loss', async (_, damage) => {
    const folder = await usedFolder({}, (file) => cpSync(file('state.sqlite'), file('older')));
    damage(folder.file);
    await folder.expectLoss();
  });

  test('stays and its receipt goes: that is none', async () => {
    const folder = await usedFolder();
    rmSync(folder.file('state.receipt'));
    await folder.expectNoLoss();
  });
});

describe.skipIf(!findTool('redis-server'))('while no server runs, Redis', () => {
  test.each([
    ['is emptied', (redis) => redis.command('FLUSHALL')],
    ['goes back to a snapshot', (redis) => redis.stop().then(redis.start)],
    [
      'is emptied, and the receipt goes',
      (redis, file) => redis.command('FLUSHALL').then(() => rmSync(file('state.receipt'))),
    ],
  ])('%s: that is a loss', async (_, damage) => {
    const redis = await ownRedis();
    const folder = await usedFolder({ REDIS_URL: redis.url }, () => redis.command('SAVE'));
    await damage(redis, folder.file);
    await folder.expectLoss();
  });

  test('restarts from its append-only file: that is none', async () => {
    const redis = await ownRedis('--appendonly', 'yes', '--appendfsync', 'always');
    const folder = await usedFolder({ REDIS_URL: redis.url });
    await redis.stop().then(redis.start);
    await folder.expectNoLoss();
  });

  test('is left out of the settings: that is a loss', async () => {
    const folder = await usedFolder({ REDIS_URL: (await ownRedis()).url });
    await folder.expectLoss({ REDIS_URL: undefined });
  });

  test('is named without a migration: the start is refused, and says how to go on', async () => {
    const [folder, { url: REDIS_URL }] = await Promise.all([usedFolder(), ownRedis()]);
    await expect(folder.start({ REDIS_URL })).rejects.toThrow(/store migrate --to redis.*delete/);
    rmSync(folder.file('state.sqlite'));
    await folder.expectLoss({ REDIS_URL });
  });
});
