import { describe, expect, it } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { spendAll } from './samples.js';
import { closedAfterTest, hasRedis, openRedis } from './stores.js';

const start = async (...args) => closedAfterTest(await startRedis({ args }));

describe.skipIf(!hasRedis)('a hosted Redis', () => {
  it.each([
    ['is missing', ['--rename-command', 'INFO', '']],
    ['is forbidden', '--user default on nopass ~* +@all -info'.split(' ')],
  ])('works where INFO %s, and warns of what it cannot notice', async (_, args) => {
    const store = await openRedis(await start(...args));
    expect(await spendAll(store, ['a', 'a'])).toEqual(['spent', 'replayed']);
    expect(await store.warnings()).toContainEqual(expect.stringContaining('fail-over'));
  });
});
