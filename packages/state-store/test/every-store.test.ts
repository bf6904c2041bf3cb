import { createMemoryStore } from '@idclaw/state-store';
import { describe, expect, it } from 'vitest';
import { startRedis, startRedisCluster } from '../../../test-support/redis.js';
import { hasRedis, newPrefix, openRedis, openSqlite, sharedServer } from './stores.js';
import { addressLimitSuite } from './suite/address-limits.js';
import { dropSuite } from './suite/drops.js';
import { nonceSuite } from './suite/nonces.js';
import { recordSuite } from './suite/records.js';
import { sessionSuite } from './suite/sessions.js';
import { wrongClockSuite } from './suite/wrong-clock.js';

function wholeSuite(kind, open) {
  it('names its kind and answers a ping', async () => {
    const store = await open();
    expect(store.kind).toBe(kind);
    await expect(store.ping()).resolves.toBeUndefined();
  });
  for (const suite of [nonceSuite, sessionSuite, recordSuite, dropSuite, addressLimitSuite])
    suite(open);
  wrongClockSuite(open);
}

describe('memory', () => wholeSuite('memory', async () => createMemoryStore()));
describe('SQLite', () => wholeSuite('sqlite', () => openSqlite()));

describe.skipIf(!hasRedis)('Redis', () => {
  const redis = sharedServer(startRedis);
  wholeSuite('redis', () => openRedis(redis, { prefix: newPrefix() }));
});

describe.skipIf(!hasRedis)('Redis Cluster', () => {
  const cluster = sharedServer(startRedisCluster);
  wholeSuite('redis', () => openRedis(cluster, { prefix: newPrefix(), cluster: true }));
});
