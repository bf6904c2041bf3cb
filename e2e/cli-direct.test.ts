import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHola, sealMessage, signHola } from '@idclaw/hola-codec';
import { formatCredentials } from '@idclaw/near-keys';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { runCli, serveCli } from '../test-support/cli.js';
import { scratchFolder } from '../test-support/scratch.js';
import { startTestChain } from '../test-support/server.js';

const verdictOf = ({ stdout }) => JSON.parse(stdout);

describe("on the data folder's ledger, with the server stopped", () => {
  let server;
  let scout;
  let worker;

  beforeAll(async () => {
    server = await serveCli();
    await server.run('delegate create worker --as scout');
    [scout, worker] = await Promise.all(['scout', 'worker'].map(server.credentials));
    await server.stop();
  });

  const verify = (input, flags = '') =>
    server.run(`hola verify --as scribe --direct --json ${flags}`.trim(), { input });

  test('a line passes once between runs', async () => {
    const line = await signHola(scout);
    const first = await verify(line);
    expect([first.code, verdictOf(first).warnings]).toEqual([0, []]);
    const second = await verify(line);
    expect([second.code, verdictOf(second).failureReasons]).toEqual([1, ['nonce_replay']]);
  });

  test('a subagent needs its record, and the result says what it cannot know', async () => {
    const line = await signHola(worker);
    expect(verdictOf(await verify(line)).delegation.status).toBe('missing');
    const run = await verify(line, '--delegation worker');
    expect(run.code).toBe(0);
    expect(verdictOf(run).warnings.map(({ code }) => code)).toEqual(['DELEGATION_STATE_UNKNOWN']);
    expect(run.stderr).toContain('Expiries and revocations');
  });

  test("a subagent opens what is addressed to its parent's passport", async () => {
    const message = await sealMessage({ step: 1 }, worker, { recipient: scout.tokenId });
    const run = await server.run('open --as worker --direct', { input: JSON.stringify(message) });
    expect(JSON.parse(run.stdout)).toEqual({ step: 1 });
    expect(run.stderr).toContain('DELEGATION_STATE_UNKNOWN');
  });

  test('a line does not pass again once direct.sqlite is deleted', async () => {
    const line = await signHola(scout);
    expect((await verify(line)).code).toBe(0);
    rmSync(join(server.dataDir, 'direct.sqlite'));
    expect(verdictOf(await verify(line)).failureReasons).toEqual(['nonce_replay']);
  });
});

describe('on a NEAR node', () => {
  let chain;
  let peer;

  beforeAll(async () => {
    chain = await startTestChain();
    peer = await chain.enrol();
  });
  afterEach(() => chain.near.fail(null));
  afterAll(() => chain.close());

  function run(args, cwd, input = '') {
    const { NEAR_RPC_URL, NEAR_CONTRACT_ID } = chain.settings;
    return runCli(args, { cwd, input, env: { NEAR_RPC_URL, NEAR_CONTRACT_ID } });
  }

  test('of runs at the same time in a new folder, with no key, exactly one passes', async () => {
    const [cwd, line] = [scratchFolder(), await signHola(peer)];
    const runs = await Promise.all(
      Array.from({ length: 5 }, () => run('hola verify --direct --json', cwd, line)),
    );
    expect(runs.map(({ code }) => code).sort()).toEqual([0, 1, 1, 1, 1]);
    expect(runs.flatMap((each) => verdictOf(each).failureReasons)).toEqual(
      Array(4).fill('nonce_replay'),
    );
  });

  test('a key with no token_id finds its passport there', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'near.json'), formatCredentials({ seed: peer.seed }));
    const { stdout } = await run(`hola sign --as near.json --to ${peer.tokenId}`, cwd);
    expect(parseHola(stdout).tokenId).toBe(peer.tokenId);
    expect((await run('hola verify --direct', cwd, stdout)).code).toBe(1);
    expect((await run('hola verify --direct --as near.json', cwd, stdout)).code).toBe(0);
  });

  test('an outage is no refusal, and uses up nothing', async () => {
    const [cwd, line] = [scratchFolder(), await signHola(peer)];
    chain.near.fail('502');
    const failed = await run('hola verify --direct --json', cwd, line);
    expect([failed.code, verdictOf(failed).error.code]).toEqual([2, 'SERVICE_UNAVAILABLE']);
    chain.near.fail(null);
    expect((await run('hola verify --direct', cwd, line)).code).toBe(0);
  });

  test('with neither a node nor a ledger it names the settings', async () => {
    const { code, stderr } = await runCli('hola verify --direct', { input: await signHola(peer) });
    expect([code, stderr]).toEqual([2, expect.stringContaining('set NEAR_RPC_URL')]);
  });
});
