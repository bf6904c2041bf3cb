import { signHola } from '@idclaw/hola-codec';
import { encodeBase64Url } from '@idclaw/near-keys';
import { readGrant, signGrant } from '@idclaw/rodit-oauth/client';
import { decodeJwt } from 'jose';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startNearServer } from '../../../../test-support/server.js';
import { NOTES, newSigner, scopesFile, tokensAt } from './requests.js';

const REFUSED = '401 invalid_client';
const MAIL = 'https://mail.example';
const server = await startNearServer({
  NEAR_RPC_CACHE_TTL: '0',
  OAUTH_SCOPES_FILE: scopesFile({
    [NOTES]: { read: ['*'], write: ['*'], admin: [] },
    [MAIL]: { read: ['*'] },
  }),
});
afterAll(() => server.close());
const { ask, post, assertion } = tokensAt(server);

/** A holder and a worker's key. `grant` registers what it signs, and `unregistered` does not. */
async function family() {
  const [parent, signer] = [await server.enrol(), newSigner()];
  const client = server.client(parent);
  const terms = (more) => ({
    delegateId: 'worker',
    publicKey: signer.publicKey,
    resources: [NOTES],
    scope: 'read admin',
    expiresAt: new Date(Date.now() + 3_600_000),
    ...more,
  });
  return {
    parent,
    client,
    signer,
    terms,
    grant: async (more) => ({ signer, grant: await client.grant(terms(more)) }),
    unregistered: async (more) => ({ signer, grant: await signGrant(parent, terms(more)) }),
    listed: async () => (await client.delegations()).delegations,
  };
}
const outcomesOf = (...workers) =>
  Promise.all(workers.map(async (worker) => (await ask(worker)).outcome));

describe('a grant never widens', () => {
  test('its token names the subagent, and has what request, grant and operator allow', async () => {
    const { parent, grant } = await family();
    const worker = await grant({ expiresAt: new Date(Date.now() + 100_000) });
    expect((await ask(worker, { resource: `${NOTES}/` })).claims).toMatchObject({
      sub: parent.tokenId,
      act: { sub: 'worker' },
      scope: 'read',
      exp: readGrant(worker.grant).expiresAt / 1000,
    });
    expect((await ask(worker, { scope: 'write admin read' })).claims.scope).toBe('read');
    for (const scope of ['write', 'admin']) {
      expect((await ask(worker, { scope })).outcome).toBe('400 invalid_scope');
    }
    for (const resource of [MAIL, `${NOTES}/more`]) {
      expect((await ask(worker, { resource })).outcome).toBe('400 invalid_target');
    }
    expect((await ask(await grant({ scope: undefined }))).claims).not.toHaveProperty('scope');
  });

  test('by being edited, left out, handed on, or used under another passport', async () => {
    const { parent, signer, grant, terms } = await family();
    const worker = await grant();
    const [header, , signature] = worker.grant.split('.');
    const claims = JSON.stringify({ ...decodeJwt(worker.grant), scope: 'write' });
    const edited = `${header}.${Buffer.from(claims).toString('base64url')}.${signature}`;
    const next = newSigner();
    const asParent = { tokenId: parent.tokenId, signer };
    const further = await signGrant(asParent, terms({ publicKey: next.publicKey }));
    const attempts = [
      { signer, grant: edited },
      asParent,
      { signer: next, grant: worker.grant },
      { signer: next, grant: further },
    ];
    expect(await outcomesOf(...attempts)).toEqual(Array(4).fill(REFUSED));
    const sibling = await server.enrol({ seed: parent.seed });
    const signed = await assertion({ ...sibling, signer }, { grant: worker.grant });
    expect((await post(signed)).outcome).toBe(REFUSED);
  });

  test("by passing as a delegation record, or as one of the passport's keys", async () => {
    const { parent, signer, client, grant, terms, listed } = await family();
    await grant();
    const delegation = { ...(await client.delegate(terms({ delegateId: 'other' }))) };
    const claimed = { ...delegation, base64HashOrDelegateSignerId: 'worker' };
    const body = { hola: await signHola({ signer, delegation: claimed }) };
    const jwt = await server.jwtOf(parent);
    const { json } = await server.call('POST', '/api/identity/verify', { jwt, body });
    expect(json).toMatchObject({ verified: false, delegation: { status: 'missing' } });
    expect((await listed()).at(-1)).toMatchObject({ delegateId: 'WORKER', records: [] });
    const { text } = await server.call('GET', `/token/${parent.tokenId}/jwks.json`);
    expect(text).not.toContain(encodeBase64Url(signer.publicKey));
    await expect(grant({ delegateId: 'other' })).rejects.toThrow(/has a delegation record/);
  });
});

describe('a grant ends', () => {
  test('when it expires, and does not begin early', async () => {
    const { grant, unregistered, listed, client } = await family();
    const worker = await grant({ expiresAt: new Date(Date.now() + 60_000) });
    const early = await unregistered({ now: Date.now() + 600_000 });
    expect(await outcomesOf(worker, early)).toEqual(['200', REFUSED]);
    await expect(client.registerGrant(early.grant)).rejects.toThrow(/ahead/);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
    onTestFinished(vi.useRealTimers);
    expect((await ask(worker)).json.error_description).toMatch(/grant has expired/);
    expect((await listed())[0].status).toBe('expired');
    await expect(client.registerGrant(worker.grant)).rejects.toThrow(/expired/);
  });

  test('when its id is revoked, and only a new signature makes another', async () => {
    const { client, grant, unregistered, listed } = await family();
    const ended = [
      await grant(),
      await grant({ delegateId: 'Worker' }),
      await unregistered({ now: Date.now() - 5000 }),
    ];
    const [ahead, other] = [
      await unregistered({ now: Date.now() + 20_000 }),
      await grant({ delegateId: 'other' }),
    ];
    expect(await outcomesOf(...ended, ahead)).toEqual(Array(4).fill('200'));
    const revoked = await client.revokeDelegation('WORKER');
    expect(revoked.grants.map(({ status }) => status)).toEqual(['revoked', 'revoked']);
    for (const worker of ended) {
      await expect(client.registerGrant(worker.grant)).rejects.toThrow(/new signature/);
    }
    expect(await outcomesOf(await grant(), other)).toEqual(['200', '200']);
    expect(await outcomesOf(...ended, ahead)).toEqual(Array(4).fill(REFUSED));
    const { status, grants } = (await listed()).at(-1);
    expect([status, ...grants.map((one) => one.status)].join()).toBe('valid,revoked,revoked,valid');
  });

  test('when its passport changes owner, even if it comes back', async () => {
    const { parent, client, grant, unregistered } = await family();
    const registered = await unregistered({ now: Date.now() + 20_000 });
    await client.registerGrant(registered.grant);
    const workers = [registered, await unregistered()];
    expect(await outcomesOf(...workers)).toEqual(['200', '200']);
    for (const { accountId } of [await server.enrol(), parent]) {
      server.near.addToken({ ...parent.token, owner_id: accountId });
      expect(await outcomesOf(...workers)).toEqual([REFUSED, REFUSED]);
    }
    await expect(client.registerGrant(registered.grant)).rejects.toThrow(/new signature/);
    expect(await outcomesOf(await grant())).toEqual(['200']);
  });

  test('when the key that signed it is removed', async () => {
    const { parent, grant } = await family();
    const [worker, successor] = [await grant(), newSigner()];
    server.near.setKeys(parent.accountId, [successor.publicKey]);
    expect(await outcomesOf(worker)).toEqual([REFUSED]);
    const { delegations } = await server.client({ ...parent, signer: successor }).delegations();
    expect(delegations[0].status).toBe('invalid');
  });
});

test('the list shows the 8 newest grants of an id, and a revocation ends the rest too', async () => {
  const { client, signer, grant, listed } = await family();
  const workers = [];
  for (let count = 0; count < 9; count++) workers.push(await grant());
  await client.registerGrant(workers[8].grant);
  const read = workers.slice(1).map((worker) => readGrant(worker.grant));
  expect((await listed())[0].grants).toEqual(
    read.map(({ grantId, issuedAt, expiresAt }, index) => ({
      jwt: workers[index + 1].grant,
      grantId,
      publicKey: encodeBase64Url(signer.publicKey),
      resources: [NOTES],
      scopes: ['read', 'admin'],
      issuedAt: new Date(issuedAt).toISOString(),
      expiresAt: new Date(expiresAt).toISOString(),
      status: 'valid',
    })),
  );
  await client.revokeDelegation('worker');
  await expect(client.registerGrant(workers[0].grant)).rejects.toThrow(/new signature/);
  expect(await outcomesOf(workers[0])).toEqual([REFUSED]);
});

test("only a grant that the caller's own passport signed is registered", async () => {
  const [{ parent, client, terms, listed }, other] = [await family(), await family()];
  const forged = await signGrant({ ...parent, signer: newSigner() }, terms());
  const codeOf = (grant) => client.registerGrant(grant).catch(({ code }) => code);
  expect(await codeOf((await other.unregistered()).grant)).toBe('PERMISSION_DENIED');
  for (const grant of [forged, 'a.b.c', 7]) expect(await codeOf(grant)).toBe('DELEGATION_INVALID');
  expect(await listed()).toEqual([]);
});
