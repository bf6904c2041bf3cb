import { signHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { distinct, inParallel, instance, linesOf, ownRedis } from '../../test-support/fleet.js';
import { findTool } from '../../test-support/required-tool.js';

async function crashUnderLoad(env) {
  let server = await instance(env);
  const scout = await server.credentials('scout');
  const jwt = await server.jwtOf(await server.credentials('scribe'));
  const accepted = [];
  for (const killAfter of [60, 200]) {
    const lines = await linesOf(scout, 300);
    const verdicts = await inParallel(lines.length, 24, async (index) => {
      const verdict = await server.verdict(jwt, lines[index]).catch(() => 'cut off');
      if (verdict === 'accepted' && accepted.push(lines[index]) === killAfter) {
        server.child.kill('SIGKILL');
      }
      return verdict;
    });
    expect(distinct(verdicts)).toEqual(['accepted', 'cut off']);
    await server.stop('SIGKILL');

    server = await instance(env, server.cwd);
    const again = await inParallel(accepted.length, 24, (n) => server.verdict(jwt, accepted[n]));
    expect(distinct(again)).toEqual(['nonce_replay']);
  }
  expect(await server.verdict(jwt, await signHola(scout))).toBe('accepted');
}

test('after kill -9 on SQLite no line passes again, and sessions live on', () =>
  crashUnderLoad({}));

test.skipIf(!findTool('redis-server'))('and so on Redis', async () =>
  crashUnderLoad({ REDIS_URL: (await ownRedis()).url }),
);
