import {
  fromEnvelope,
  IdclawError,
  isIdclawError,
  newUlid,
  requestIdFrom,
  toEnvelope,
} from '@idclaw/error-envelope';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('an error survives the wire', () => {
  const sent = new IdclawError('IDENTITY_NOT_FOUND', 'No such id.', { details: { tokenId: 'x' } });
  const { status, body } = toEnvelope(sent, 'r1', 0);
  expect(body).toEqual({
    error: { code: 'IDENTITY_NOT_FOUND', message: 'No such id.', details: { tokenId: 'x' } },
    requestId: 'r1',
    timestamp: '1970-01-01T00:00:00.000Z',
  });
  const received = fromEnvelope(JSON.parse(JSON.stringify(body)), { status });
  expect(received).toMatchObject({ status: 404, details: { tokenId: 'x' }, requestId: 'r1' });
  expect(isIdclawError(received, 'IDENTITY_NOT_FOUND')).toBe(true);
  expect(isIdclawError(received, 'INVALID_DID')).toBe(false);
});

test.each([
  [new Error('secret'), 500, 'INTERNAL_ERROR'],
  ['secret', 500, 'INTERNAL_ERROR'],
  [
    new IdclawError('SERVICE_UNAVAILABLE', 'secret', { details: { a: 'secret' }, cause: 'secret' }),
    503,
    'SERVICE_UNAVAILABLE',
  ],
])('a server fault shows its code and nothing else (%#)', (thrown, status, code) => {
  const reply = toEnvelope(thrown, 'r1');
  expect([reply.status, reply.body.error.code]).toEqual([status, code]);
  expect(JSON.stringify(reply)).not.toContain('secret');
});

test('any body becomes an error with the status of its reply', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (body) => {
      expect(fromEnvelope(body, { status: 502 })).toMatchObject({
        code: 'SERVER_REPLY_INVALID',
        status: 502,
      });
    }),
  );
});

test('a request id is the first fit header, or a new ULID', () => {
  expect(requestIdFrom('a', 'b')).toBe('a');
  expect(requestIdFrom('with space', 'b')).toBe('b');
  for (const unfit of ['', 'x'.repeat(129), 'é', 'a\nb', ['a'], undefined]) {
    expect(requestIdFrom(unfit)).toMatch(/^[0-9A-HJKMNP-TV-Z]{26}$/);
  }
  expect(new Set(Array.from({ length: 1000 }, newUlid)).size).toBe(1000);
});
