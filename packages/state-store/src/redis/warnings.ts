import type { Redis } from 'ioredis';
import type { Connection } from './connection.js';

const NO_DISK =
  'Redis keeps nothing on disk, so a restart loses every session, revocation and spent nonce. Set appendonly yes.';
const SNAPSHOTS_ONLY =
  'Redis keeps only snapshots on disk, so a crash loses the revocations and spent nonces since the last one. Set appendonly yes.';
const NO_LOG =
  'Redis has no append-only file and may keep nothing on disk, so a restart could lose revocations and spent nonces. Set appendonly yes.';
const UNKNOWN =
  'Redis does not tell how it is set up. See that it has appendonly yes and maxmemory-policy noeviction.';

/** Hosted services often disable CONFIG, and some INFO too. */
const unlessRefused = <Reply>(asking: Promise<Reply>) =>
  asking.catch((error: Error) => {
    if (error.name !== 'ReplyError') throw error;
    return undefined;
  });

async function warningsOf(node: Redis): Promise<string[]> {
  const [info = '', save] = await Promise.all([
    unlessRefused(node.info()),
    unlessRefused(node.config('GET', 'save') as Promise<string[]>),
  ]);
  const field = (name: string) => new RegExp(`^${name}:([\\w-]+)`, 'm').exec(info)?.[1];
  const [hasLog, policy] = [field('aof_enabled'), field('maxmemory_policy')];
  const warnings = hasLog && policy ? [] : [UNKNOWN];
  if (hasLog === '0') {
    const snapshots = save?.[1];
    if (snapshots === undefined) warnings.push(NO_LOG);
    else warnings.push(snapshots === '' ? NO_DISK : SNAPSHOTS_ONLY);
  }
  if (policy && policy !== 'noeviction') {
    warnings.push(
      `Redis has the eviction policy ${policy}, which can drop spent nonces when memory is short. Set maxmemory-policy noeviction.`,
    );
  }
  return warnings;
}

export async function redisWarnings(connection: Connection): Promise<string[]> {
  const ofEach = await connection.send(() => Promise.all(connection.masters().map(warningsOf)));
  return [...new Set(ofEach.flat())];
}
