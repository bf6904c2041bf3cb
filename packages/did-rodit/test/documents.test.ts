import { resolveApiDid, resolveDid, roditDid, webDid } from '@idclaw/did-rodit';
import { base58 } from '@scure/base';
import { describe, expect, test } from 'vitest';
import { createTestRegistry } from '../../../test-support/passports.js';

const origin = 'https://id.example.com';

async function enrolled(fields = {}) {
  const registry = createTestRegistry();
  const holder = await registry.enrol(fields);
  return { ...holder, registry, did: roditDid(holder.tokenId) };
}

test('the API document has the documented shape', async () => {
  const { registry, did, tokenId, accountId, signer, token } = await enrolled();
  expect(await resolveApiDid(did, { registry, origin: `${origin}/` })).toEqual({
    '@context': [
      'https://www.w3.org/ns/did/v1',
      {
        rodit: 'https://identyclaw.com/ns/rodit#',
        RoditTokenMetadata: 'https://identyclaw.com/ns/services#RoditTokenMetadata',
        MCPDiscoveryService: 'https://identyclaw.com/ns/services#MCPDiscoveryService',
      },
    ],
    id: did,
    alsoKnownAs: [`did:web:id.example.com:token:${tokenId}`],
    controller: accountId,
    verificationMethod: [
      {
        id: `${did}#controller`,
        type: 'Ed25519VerificationKey2020',
        controller: did,
        publicKeyBase58: base58.encode(signer.publicKey),
      },
    ],
    authentication: [`${did}#controller`],
    assertionMethod: [`${did}#controller`],
    service: [
      {
        id: `${did}#metadata`,
        type: 'RoditTokenMetadata',
        serviceEndpoint: {
          type: 'RODiTMetadataDocument',
          tokenId,
          ownerAccountId: accountId,
          metadata: token.metadata,
        },
      },
      {
        id: `${did}#mcp-discovery`,
        type: 'MCPDiscoveryService',
        serviceEndpoint: `${origin}/api/mcp/resources`,
      },
    ],
  });
});

test('the DID Core document controls itself and has multibase keys', async () => {
  const { registry, did } = await enrolled();
  const document = await resolveDid(did, { registry });
  expect(document).toMatchObject({ id: did, controller: did, alsoKnownAs: [] });
  expect(document['@context']).toContain('https://w3id.org/security/suites/ed25519-2020/v1');
  expect(document.verificationMethod[0]?.publicKeyMultibase).toMatch(/^z6Mk\w{44}$/);
  expect(document.service.map(({ type }) => type)).toEqual(['RoditTokenMetadata']);
});

test('the DID Core document tells the dates, and nothing of the DN or the webhook', async () => {
  const { registry, did } = await enrolled({
    userselected_dn: 'NNSWF=Scout,taxID=PRIVATE-1,street=PRIVATE-2',
    webhook_url: 'https://example.com/PRIVATE-3',
    not_after: '2031-05-06',
  });
  const text = JSON.stringify(await resolveDid(did, { registry, origin }));
  expect(text).toContain('"not_after":"2031-05-06"');
  expect(text).not.toContain('PRIVATE');
});

describe.each([resolveDid, resolveApiDid])('%o', (resolve) => {
  test('answers in the form asked for, and numbers further keys', async () => {
    const { registry, did, tokenId, accountId, signer } = await enrolled();
    registry.keys.set(accountId, [signer.publicKey, registry.issuer.signer.publicKey]);
    const web = webDid(tokenId, origin);
    expect(await resolve(web, { registry, origin })).toMatchObject({
      id: web,
      alsoKnownAs: [did],
      authentication: [`${web}#controller`, `${web}#key-2`],
    });
  });

  test('resolves an expired passport, and one whose owner has no key', async () => {
    const { registry, did } = await enrolled({ not_after: '2001-01-01' });
    registry.keys.clear();
    expect(await resolve(did, { registry, origin })).toMatchObject({ id: did, authentication: [] });
  });

  test('tells a bad DID, a burnt passport and an outage apart', async () => {
    const { registry, did, tokenId } = await enrolled();
    const failure = (asked) => resolve(asked, { registry, origin }).catch((error) => error);
    registry.passports.delete(tokenId);
    expect(await failure(did)).toMatchObject({ code: 'DID_NOT_FOUND', status: 404 });
    registry.down = true;
    expect(await failure(did)).toMatchObject({ code: 'DID_RESOLUTION_FAILED', status: 500 });
    expect(await failure('did:rodit:x')).toMatchObject({ code: 'INVALID_DID', status: 400 });
  });

  test('fails when only the keys cannot be read, and keeps the cause out of the message', async () => {
    const { registry, did } = await enrolled();
    const cause = new Error('secret');
    registry.ownerKeys = () => Promise.reject(cause);
    await expect(resolve(did, { registry, origin })).rejects.toMatchObject({
      code: 'DID_RESOLUTION_FAILED',
      message: expect.not.stringContaining('secret'),
      cause,
    });
  });
});
