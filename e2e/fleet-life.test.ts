import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { eventually, followerOf, instance, ownRedis } from '../test-support/fleet.js';
import { machine, operatorOf } from '../test-support/machine.js';
import { findTool } from '../test-support/required-tool.js';
import { scratchFolder } from '../test-support/scratch.js';

test.skipIf(!findTool('redis-server'))(
  'a fleet lives on two instances, from invitation to revocation',
  async () => {
    const redis = await ownRedis();
    const shared = { REDIS_URL: redis.url, AUDIT_LOG: join(scratchFolder(), 'audit.log') };
    const first = await instance(shared);
    const issuerFile = join(first.dataDir, 'credentials', 'issuer.json');
    const second = await instance({
      ...shared,
      ...followerOf(first),
      ISSUER_CREDENTIALS_FILE_PATH: issuerFile,
    });
    await eventually(() => Promise.all([first.health(), second.health()])).toEqual([
      'healthy',
      'healthy',
    ]);
    const operator = operatorOf(first);
    const jwt = await first.jwtOf(await first.credentials('scribe'));
    const verdictsOn = (key) =>
      Promise.all([first, second].map(async (one) => one.verdict(jwt, await signHola(key))));

    async function welcome(name, { url }, flags) {
      const { invitation } = await operator.ok(`invite --name ${name} --url ${url} ${flags}`);
      const own = machine();
      expect(await own.ok('enroll --invite', { input: invitation })).toMatchObject({
        loggedIn: true,
      });
      return own;
    }
    const remote = await welcome('Remote', second, '--expires 10d');
    const deputy = await welcome('Deputy', first, '--admin --expires never --no-quota');
    const key = await remote.key('remote');
    const { tokenId } = key;
    expect(await verdictsOn(key)).toEqual(['accepted', 'accepted']);

    // The second instance has no `/rpc`, so this warning comes from its API.
    expect((await remote.run('whoami --as remote')).stderr).toContain(`idclaw renew ${tokenId}`);
    await operator.ok(`renew ${tokenId} --expires 2999-01-31`);
    await operator.ok(`rename ${tokenId} --name Ranger`);
    await eventually(() => second.client().publicProfile(tokenId)).toMatchObject({
      displayName: 'Ranger',
      notAfter: '2999-01-31',
    });

    await deputy.ok(`suspend ${tokenId} --as deputy`);
    expect(await verdictsOn(key)).toEqual(Array(2).fill(expect.stringContaining('suspended')));
    await operator.ok(`resume ${tokenId}`);

    await operator.ok('key rotate --as issuer');
    expect(await verdictsOn(key)).toEqual(['accepted', 'accepted']);
    for (const one of [first, second])
      expect(await one.sessionStatus(await one.jwtOf(key))).toBe(200);
    const buyer = operatorOf(first, {
      IDENTYCLAW_BASE_URL: second.url,
      NEAR_RPC_URL: `${first.url}/rpc`,
      NEAR_CONTRACT_ID: first.contractId,
    });
    expect(await buyer.ok('enroll --name Late --payer operator --yes')).toMatchObject({
      loggedIn: true,
    });

    await operator.ok(`revoke ${tokenId}`);
    await eventually(() => verdictsOn(key)).toEqual(['token_missing', 'token_missing']);

    await Promise.all([first.stop(), second.stop()]);
    const entries = readFileSync(shared.AUDIT_LOG, 'utf8').trim().split('\n').map(JSON.parse);
    const about = entries.filter((entry) => entry.tokenId === tokenId);
    expect(about.map(({ act, event }) => act ?? event)).toEqual(
      expect.arrayContaining([
        'invite',
        'redeem',
        'invitation',
        'renew',
        'rename',
        'suspend',
        'resume',
        'burn',
      ]),
    );
  },
);
