import { parseDid, roditDid, webDid } from '@idclaw/did-rodit';
import { parse } from 'did-resolver';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const ID = 'cdcqsfbrsncj';
const origin = 'https://id.example.com:8443';
const invalid = expect.objectContaining({ code: 'INVALID_DID', status: 400 });
const seeded = { seed: 7, numRuns: 300 };
const tokenIds = fc.stringMatching(/^[a-z]{12}$/);
const origins = fc
  .tuple(fc.oneof(fc.domain(), fc.constant('[::1]')), fc.integer({ min: 1, max: 65535 }))
  .map(([host, port]) => `https://${host}:${port}`)
  .filter((url) => URL.canParse(url));

test.each([
  ['https://ID.Example.com:443/', 'id.example.com'],
  ['http://127.0.0.1:3000', '127.0.0.1%3A3000'],
  ['http://[::1]:3000', '%5B%3A%3A1%5D%3A3000'],
  ['https://bücher.example', 'xn--bcher-kva.example'],
])('the host of %s is spelled %s', (url, host) => {
  expect(webDid(ID, url)).toBe(`did:web:${host}:token:${ID}`);
});

test('both forms round-trip, and did-resolver takes them for DIDs', () => {
  fc.assert(
    fc.property(tokenIds, origins, (tokenId, origin) => {
      const forms = { rodit: roditDid(tokenId), web: webDid(tokenId, origin) };
      for (const [method, did] of Object.entries(forms)) {
        expect(parseDid(did, { origin })).toEqual({ method, tokenId });
        expect(parse(did)).toMatchObject({ did, method });
      }
    }),
    seeded,
  );
});

test('a DID with anything put into it is refused', () => {
  const dids = fc.constantFrom(roditDid(ID), webDid(ID, origin));
  const extras = fc.string({ unit: fc.constantFrom(...'az:%3A/#?. \n\0é'), minLength: 1 });
  fc.assert(
    fc.property(dids, fc.nat(), extras, (did, place, extra) => {
      const at = place % (did.length + 1);
      expect(() => parseDid(did.slice(0, at) + extra + did.slice(at), { origin })).toThrow(invalid);
    }),
    seeded,
  );
});

test('the host and its escapes may be in any case', () => {
  expect(parseDid(`did:web:ID.example.com%3a8443:token:${ID}`, { origin }).tokenId).toBe(ID);
});

test.each([
  [undefined],
  [[`did:rodit:${ID}`]],
  [''],
  [`did:rodit:${ID.toUpperCase()}`],
  [`did:key:${ID}`],
  [`did:web:other.example.com%3A8443:token:${ID}`],
  [`did:web:id.example.com:token:${ID}`],
  [`did:web:id.example.com:8443:token:${ID}`],
  [`did:web:id.example.com%3A8443%3Atoken%3A${ID}`],
  [`did:web:%zz:token:${ID}`],
])('%j is refused', (did) => {
  expect(() => parseDid(did, { origin })).toThrow(invalid);
});

test('no did:web is accepted without an origin', () => {
  expect(() => parseDid(webDid(ID, origin))).toThrow(invalid);
});

test('a malformed id is INVALID_DID, and a malformed origin a TypeError', () => {
  expect(() => roditDid('short')).toThrow(invalid);
  expect(() => webDid(`${ID}:x`, origin)).toThrow(invalid);
  expect(() => webDid(ID, 'localhost:3000')).toThrow(TypeError);
});
