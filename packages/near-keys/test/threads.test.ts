import { availableParallelism } from 'node:os';
import { ed25519, randomSeed } from '@idclaw/near-keys';
import { createSharedVerifier } from '@idclaw/near-keys/threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const BUILT_WORKER = new URL('../../../apps/cli/dist/signature-worker.js', import.meta.url);

/** More than the board has slots. Every third is forged, and some do not fit a slot. */
const JOBS = Array.from({ length: 150 }, (_, index) => {
  const seed = randomSeed();
  const message = new Uint8Array(index % 25 === 1 ? 2000 : index * 4).fill(index);
  const signature = ed25519.sign(message, index % 3 === 0 ? randomSeed() : seed);
  const sent = index % 30 === 0 ? Uint8Array.of(...ed25519.sign(message, seed), 0) : signature;
  return { args: [sent, message, ed25519.publicKeyOf(seed)], isValid: index % 3 !== 0 };
});

function start(workerFile) {
  const faults = [];
  const verifier = createSharedVerifier({ workerFile, onFault: (error) => faults.push(error) });
  onTestFinished(verifier.close);
  let turn = 0;
  /** Shifts the jobs each time, so that a verdict left in a slot would be the wrong one. */
  async function expectRightVerdicts() {
    const jobs = [...JOBS.slice(++turn % 100), ...JOBS.slice(0, turn % 100)];
    const verdicts = await Promise.all(jobs.map(({ args }) => verifier.verify(...args)));
    expect(verdicts).toEqual(jobs.map(({ isValid }) => isValid));
  }
  return { ...verifier, faults, expectRightVerdicts };
}

test('a lone signature is verified on the calling thread', async () => {
  const { verify, stats } = start(BUILT_WORKER);
  expect(await verify(...JOBS[2].args)).toBe(true);
  expect(await verify(...JOBS[3].args)).toBe(false);
  expect(stats()).toEqual({ onWorker: 0, onOwnThread: 2 });
});

describe.skipIf(availableParallelism() < 2)('under load', () => {
  test('the worker takes a share, and every verdict is right, also once it is gone', async () => {
    const { expectRightVerdicts, stats, close, faults } = start(BUILT_WORKER);
    for (let turns = 0; turns < 3000 && stats().onWorker < 500; turns++)
      await expectRightVerdicts();
    expect(stats().onWorker).toBeGreaterThanOrEqual(500);

    await Promise.all([expectRightVerdicts(), close()]);
    await expectRightVerdicts();
    expect(faults).toEqual([]);
  });

  test('a worker that fails is reported once, and costs no verdict', async () => {
    const broken = new URL('data:text/javascript,throw new Error("broken")');
    const { expectRightVerdicts, stats, faults } = start(broken);
    await expectRightVerdicts();
    await vi.waitFor(() => expect(faults).toHaveLength(1), { timeout: 30_000 });
    await expectRightVerdicts();
    expect(faults).toHaveLength(1);
    expect(stats().onWorker).toBe(0);
  });
});
