import { sealMessage, signDelegation, signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { describe, expect, test } from 'vitest';
import { credentials, json, refuse, startStandIn } from './stand-in.js';

const CHECK = '/api/isauthorizedsigner';
const OTHER = 'lnchzksqcnzv';
const invalid = { name: 'IdclawError', code: 'SERVER_REPLY_INVALID' };
const answering = (authorized) => (reply) => json(reply, { authorized });

/** A server that passes every line, with no more in its reply than it must have. */
function startLaxServer({ verdict = {}, check = answering(true), options = {} } = {}) {
  const passed = { verified: true, peerTokenId: credentials.tokenId, ...verdict };
  const routes = { '/api/identity/verify': (reply) => json(reply, passed), [CHECK]: check };
  return startStandIn(routes, options);
}

describe("a holder's line", () => {
  test('passes with the ids that it holds', async () => {
    const { client } = await startLaxServer({ verdict: { peerTokenId: 'CDCQSFBRSNCJ' } });
    expect(await client.verifyHola(await signHola(credentials))).toMatchObject({
      verified: true,
      peerTokenId: 'cdcqsfbrsncj',
      destinatary: 'MUNDO',
      warnings: [],
    });
  });

  test('is refused if it is for someone else', async () => {
    const { client } = await startLaxServer({ verdict: { profile: {} } });
    const verdict = await client.verifyHola(await signHola(credentials, { recipient: OTHER }));
    expect(verdict).toMatchObject({ verified: false, failureReasons: ['destinatary_mismatch'] });
    expect(verdict).not.toHaveProperty('profile');
  });

  test.each([{ verified: 'false' }, { peerTokenId: OTHER }, { warnings: 'none' }])(
    'has no verdict in %j',
    async (verdict) => {
      const { client } = await startLaxServer({ verdict });
      await expect(client.verifyHola(await signHola(credentials))).rejects.toMatchObject(invalid);
    },
  );
});

describe("a subagent's line", async () => {
  const signer = signerFromSeed(randomSeed());
  const recordOf = (parent, subagent) =>
    signDelegation(
      { ...credentials, ...parent },
      { delegateId: 'worker', publicKey: signer.publicKey, ...subagent },
    );
  const delegation = await recordOf({}, {});
  const line = await signHola({ signer, delegation });
  const message = await sealMessage({ type: 'TASK_REQUEST' }, { signer, delegation });
  const refusedAs = (status) => ({
    verified: false,
    failureReasons: ['public_key_unavailable'],
    delegation: { status },
  });

  test('passes, as a subagent, once the server authorises its record', async () => {
    const { client, requestsTo } = await startLaxServer();
    expect(await client.openMessage(message)).toMatchObject({
      task: { type: 'TASK_REQUEST' },
      verification: {
        verified: true,
        delegateId: 'WORKER',
        delegation: { status: 'valid' },
        warnings: [{ code: 'DELEGATION_STATE_UNKNOWN' }],
      },
    });
    expect(requestsTo(CHECK).map(({ body }) => JSON.parse(body))).toEqual([delegation]);
  });

  test('gives no task if the server does not authorise its record', async () => {
    const { client } = await startLaxServer({ check: answering(false) });
    expect(await client.openMessage(message)).toEqual({
      verified: false,
      verification: expect.objectContaining(refusedAs('invalid')),
    });
  });

  test.each([
    ['no record', 'missing', undefined],
    ['a malformed record', 'invalid', {}],
    ["another passport's record", 'invalid', await recordOf({ tokenId: OTHER }, {})],
    ["another id's record", 'invalid', await recordOf({}, { delegateId: 'courier' })],
    ["another key's record", 'invalid', await recordOf({}, credentials.signer)],
  ])('is refused with %s', async (_, status, record) => {
    const { client } = await startLaxServer();
    expect(await client.verifyHola(line, { delegation: record })).toMatchObject(refusedAs(status));
  });

  test('is refused by a client that cannot log in to ask', async () => {
    const { client } = await startLaxServer({ options: { credentials: undefined } });
    expect(await client.verifyHola(line, { delegation })).toMatchObject(refusedAs('missing'));
  });

  test.each([
    ['an outage', (reply) => refuse(reply, 503, 'SERVICE_UNAVAILABLE'), { status: 503 }],
    ['no clear answer', answering('true'), invalid],
  ])('has no verdict after %s about its record', async (_, check, error) => {
    const { client } = await startLaxServer({ check });
    await expect(client.verifyHola(line, { delegation })).rejects.toMatchObject(error);
  });

  test.each([
    [true, 'valid', []],
    [true, 'missing', [{ code: 'DELEGATION_UNVERIFIED' }]],
    [false, 'missing', []],
    [false, 'revoked', [{ code: 'DELEGATION_UNVERIFIED' }]],
  ])('is %s if the server passes it as %s with %j', async (verified, status, warnings) => {
    const { client } = await startLaxServer({ verdict: { delegation: { status }, warnings } });
    expect(await client.verifyHola(line)).toMatchObject({ verified, warnings });
  });
});
