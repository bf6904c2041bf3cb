import { expect } from 'vitest';

/** The reply is the error envelope, with this status and code. */
export function expectFailure(reply, status, code) {
  expect({ status: reply.status, body: reply.json }).toEqual({
    status,
    body: {
      error: expect.objectContaining({ code, message: expect.stringMatching(/\w/) }),
      requestId: reply.headers.get('x-request-id'),
      timestamp: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
    },
  });
}
