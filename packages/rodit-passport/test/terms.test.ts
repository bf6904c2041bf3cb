import { signerFromSeed } from '@idclaw/near-keys';
import {
  ADMIN_ROUTES,
  formatProviderId,
  formatRoutes,
  isAdminRoute,
  isSignedByIssuer,
  nearToYocto,
  parseProviderId,
  parseRoutes,
  SESSION_ROUTES,
  signAsIssuer,
  termsOf,
} from '@idclaw/rodit-passport';
import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';

const { keys, issuer, fee } = readVectors('signatures');
const signer = signerFromSeed(Buffer.from(keys.issuer.seedHex, 'hex'));

test.each([
  ['terms', issuer.fields, issuer.serviceprovider_signature],
  ['fee', fee.fee_data, fee.fee_signature_base64url],
])(
  'the signature over the %s is the vector, and covers every field',
  async (_name, fields, signature) => {
    expect(await signAsIssuer(fields, signer)).toBe(signature);
    expect(isSignedByIssuer(fields, signature, signer.publicKey)).toBe(true);
    for (const [name, value] of Object.entries(fields)) {
      expect(
        isSignedByIssuer({ ...fields, [name]: `${value} ` }, signature, signer.publicKey),
      ).toBe(false);
    }
    for (const broken of ['', '!', signature.slice(4)]) {
      expect(isSignedByIssuer(fields, broken, signer.publicKey)).toBe(false);
    }
    expect(isSignedByIssuer(fields, signature, Buffer.from(keys.holder.publicKeyHex, 'hex'))).toBe(
      false,
    );
  },
);

test('the terms leave out what the holder chooses', () => {
  const { token_id, ...signed } = issuer.fields;
  const unsigned = {
    webhook_url: 'a',
    userselected_dn: 'b',
    serviceprovider_signature: 'c',
    more: 'd',
  };
  expect(termsOf(token_id, { ...signed, ...unsigned })).toEqual(issuer.fields);
});

test('provider ids round-trip', () => {
  const text = issuer.fields.serviceprovider_id;
  expect(parseProviderId(text)).toEqual({
    contractId: 'example.near',
    ids: ['bfbdbdbdbdbf', 'cdbdbdbdbdbf'],
  });
  expect(formatProviderId(parseProviderId(text))).toBe(text);
});

test.each(['', 'bc=near.org;sc=a.near', 'bc=near.org;sc=a.near;id=', 'bc=other;sc=a;id=b'])(
  '%j is no provider id',
  (text) => {
    expect(parseProviderId(text)).toBeUndefined();
  },
);

const routesOf = (methods) => JSON.stringify({ entities: { methods } });

test('routes are read with their limits', () => {
  expect(formatRoutes(['/api/me/identity'])).toBe(issuer.fields.permissioned_routes);
  expect([...parseRoutes(formatRoutes(SESSION_ROUTES)).keys()]).toEqual(SESSION_ROUTES);
  const routes = parseRoutes(routesOf({ '/a': '+0', '/b': '-5', '/c': 7 }));
  expect(Object.fromEntries(routes)).toEqual({ '/a': 0, '/b': 5, '/c': 7 });
});

test.each([
  '',
  'null',
  '[]',
  '{"entities":{}}',
  ...[[], { '/a': 'x' }, { '/a': [1] }, { '/a': 1.5 }].map(routesOf),
])('%j lists no routes', (text) => {
  expect(parseRoutes(text)).toBeUndefined();
});

test('admin routes are known in any spelling', () => {
  const admin = [...ADMIN_ROUTES, '/API/Metrics/', '//api//sessions/revoke', 'api/sessions'];
  const others = [...SESSION_ROUTES, '/api/sessions/logout', '/api/metricsx'];
  expect([...admin, ...others].filter(isAdminRoute)).toEqual(admin);
});

test.each([
  ['0.28', 28n * 10n ** 22n],
  ['1000', 10n ** 27n],
  [`0.${'0'.repeat(23)}19`, 1n],
  ...['', '-1', '1e3', '.5', '1.'].map((text) => [text, undefined]),
])('%j NEAR in yoctoNEAR', (text, yocto) => {
  expect(nearToYocto(text)).toBe(yocto);
});
