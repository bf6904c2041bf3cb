import { getResolver, roditDid } from '@idclaw/did-rodit';
import { createJWT, EdDSASigner, verifyJWT } from 'did-jwt';
import { Resolver } from 'did-resolver';
import { expect, test } from 'vitest';
import { createTestRegistry } from '../../../test-support/passports.js';

async function setUp() {
  const registry = createTestRegistry();
  const holder = await registry.enrol();
  const resolver = new Resolver(getResolver({ registry }));
  return { registry, holder, resolver, did: roditDid(holder.tokenId) };
}

const issueJwt = (issuer, seed) =>
  createJWT({ task: 'greet' }, { issuer, signer: EdDSASigner(seed) }, { alg: 'EdDSA' });

test('did-resolver resolves a DID URL to the document', async () => {
  const { resolver, did } = await setUp();
  expect(await resolver.resolve(`${did}#controller`)).toMatchObject({
    didDocument: { id: did, controller: did },
    didResolutionMetadata: { contentType: 'application/did+ld+json' },
  });
});

test('an outage is never notFound', async () => {
  const { registry, resolver } = await setUp();
  const errorOf = async (did) => (await resolver.resolve(did)).didResolutionMetadata.error;
  expect(await errorOf('did:rodit:short')).toBe('invalidDid');
  expect(await errorOf('did:rodit:aaaaaaaaaaaa')).toBe('notFound');
  registry.down = true;
  expect(await errorOf('did:rodit:aaaaaaaaaaaa')).toBe('internalError');
});

test('an origin is checked at once, and leaves did:web to other resolvers', () => {
  const registry = createTestRegistry();
  expect(() => getResolver({ registry, origin: 'example.com' })).toThrow(TypeError);
  expect(Object.keys(getResolver({ registry, origin: 'https://example.com' }))).toEqual(['rodit']);
});

test("did-jwt verifies the holder's JWT, until the passport changes hands", async () => {
  const { registry, holder, resolver, did } = await setUp();
  const jwt = await issueJwt(did, holder.seed);
  expect(await verifyJWT(jwt, { resolver, proofPurpose: 'assertionMethod' })).toMatchObject({
    issuer: did,
    signer: { id: `${did}#controller` },
    payload: { task: 'greet' },
  });
  registry.transfer(holder);
  await expect(verifyJWT(jwt, { resolver })).rejects.toThrow('invalid_signature');
});

test("did-jwt refuses a JWT signed with another passport's key", async () => {
  const { registry, resolver, did } = await setUp();
  const jwt = await issueJwt(did, (await registry.enrol()).seed);
  await expect(verifyJWT(jwt, { resolver })).rejects.toThrow('invalid_signature');
});
