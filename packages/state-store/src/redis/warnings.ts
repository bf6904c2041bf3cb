import type { Redis } from 'ioredis';
import { type Connection, settingOf, unlessRefused } from './connection.js';
import { syncingOf } from './disk-sync.js';
import { script } from './script.js';
import type { Shards } from './shards.js';

const NO_DISK =
  'Redis keeps nothing on disk, so a restart loses every session, revocation and spent nonce. Set appendonly yes.';
const SNAPSHOTS_ONLY =
  'Redis keeps only snapshots on disk, so a crash loses the revocations and spent nonces since the last one. Set appendonly yes.';
const NO_LOG =
  'Redis has no append-only file and may keep nothing on disk, so a restart could lose revocations and spent nonces. Set appendonly yes.';
const LATE_SYNC =
  'Redis answers before it syncs its append-only file, so a power cut can undo a revocation or a logout. Set appendfsync always.';
const PAUSED_SYNC =
  'Redis syncs nothing while it saves, so a revocation or a logout then fails, or is undone by a power cut. Set no-appendfsync-on-rewrite no.';
const NO_MASTER_ID =
  'Redis refuses INFO, so a fail-over can go unnoticed, and a spent line pass again or a revocation be undone. Allow INFO, or use no replica.';
const UNKNOWN =
  'Redis does not tell how it is set up. See that it has appendonly yes and maxmemory-policy noeviction.';

const KNOWS_MASTER = script('knowsMaster', 'return master and 1 or 0');

async function warningsOf(node: Redis): Promise<string[]> {
  const [info = '', snapshots, pausing] = await Promise.all([
    unlessRefused(node.info()),
    settingOf(node, 'save'),
    settingOf(node, 'no-appendfsync-on-rewrite'),
  ]);
  const field = (name: string) => new RegExp(`^${name}:([\\w-]+)`, 'm').exec(info)?.[1];
  const [hasLog, policy] = [field('aof_enabled'), field('maxmemory_policy')];
  const warnings = hasLog && policy ? [] : [UNKNOWN];
  if (hasLog === '0') {
    if (snapshots === undefined) warnings.push(NO_LOG);
    else warnings.push(snapshots === '' ? NO_DISK : SNAPSHOTS_ONLY);
  }
  const { policy: syncing = 'always', isWaitedFor } = await syncingOf(node);
  if (hasLog === '1' && syncing !== 'always' && !isWaitedFor) warnings.push(LATE_SYNC);
  if (hasLog === '1' && pausing === 'yes') warnings.push(PAUSED_SYNC);
  if (policy && policy !== 'noeviction') {
    warnings.push(
      `Redis has the eviction policy ${policy}, which can drop spent nonces when memory is short. Set maxmemory-policy noeviction.`,
    );
  }
  return warnings;
}

export async function redisWarnings(connection: Connection, shards: Shards): Promise<string[]> {
  const ofEach = await connection.send(() => Promise.all(connection.masters().map(warningsOf)));
  const knowsMaster = (await shards.runOnAll(KNOWS_MASTER)).every(Boolean);
  return [...new Set(ofEach.flat()), ...(knowsMaster ? [] : [NO_MASTER_ID])];
}
