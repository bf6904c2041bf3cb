import { expect, onTestFinished, test, vi } from 'vitest';
import { startNearServer } from '../../../../test-support/server.js';

const TWO_DAYS = 172_800_000;

test('/health shows an outage that follows a poll under a clock that was ahead', async () => {
  const server = await startNearServer({ NEAR_RPC_CACHE_TTL: '1' });
  onTestFinished(server.close);
  onTestFinished(() => void vi.useRealTimers());
  const registry = async () => (await server.call('GET', '/health')).json.checks.registry.status;
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + TWO_DAYS });
  await expect.poll(registry, { timeout: 8000 }).toBe('ok');
  vi.useRealTimers();
  server.near.fail('502');
  await expect.poll(registry, { timeout: 8000, interval: 200 }).toBe('failing');
});
