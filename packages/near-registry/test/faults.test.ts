import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  errorReply,
  ID,
  registryAnswering,
  registryAt,
  startNode,
  stopClock,
  token,
  UNAVAILABLE,
  viewReply,
} from './setup.js';

const everyRead = (registry) => [
  registry.passport(ID),
  registry.passportsOf('ada.near'),
  registry.passportsFrom(0, 5),
  registry.ownerKeys('ab'.repeat(32)),
  registry.totalSupply(),
  registry.jsonLd('context'),
  registry.ping(),
];

async function expectOutage(registry) {
  for (const { reason } of await Promise.allSettled(everyRead(registry))) {
    expect(reason).toMatchObject(UNAVAILABLE);
  }
}

describe.each([
  ['429', 'HTTP 429'],
  ['502', 'HTTP 502'],
  ['junk', 'malformed reply'],
  ['panic', 'QUERY_FAILED'],
  ['reset', 'ECONNRESET'],
])('a node that gives %s', (fault, reason) => {
  test('is an outage for every read, until it recovers', async () => {
    const node = await startNode();
    const registry = registryAt([node.url]);
    node.fail(fault);
    await expectOutage(registry);
    node.fail(null);
    expect(await registry.passport(ID)).toMatchObject({ tokenId: ID });
    expect(registry.stats()).toMatchObject({ requests: 8, failures: 7, inFlight: 0 });
  });

  test('is reported and passed over for the next', async () => {
    const [first, second] = [await startNode(), await startNode()];
    const faults = [];
    const onFault = (seen) => {
      faults.push(seen);
      throw new Error('a broken observer');
    };
    first.fail(fault);
    const registry = registryAt([first.url, second.url], { onFault });
    expect(await registry.passport(ID)).toMatchObject({ tokenId: ID });
    expect(faults).toEqual([{ endpoint: 0, reason }]);
  });
});

test('a node that hangs is an outage', async () => {
  const node = await startNode();
  node.fail('hang');
  await expectOutage(registryAt([node.url], { timeoutMs: 50 }));
});

test('a hanging URL leaves time for the next, and then delays only one probe', async () => {
  const pass = stopClock({ timers: true });
  const asked = [];
  const hanging = new Set(['/a']);
  const fetch = async (url) => {
    const { pathname } = new URL(url);
    asked.push(pathname);
    return hanging.has(pathname) ? new Promise(() => {}) : Response.json(viewReply(null));
  };
  const urls = ['http://127.0.0.1/a', 'http://127.0.0.1/b'];
  const registry = registryAt(urls, { fetch, timeoutMs: 4000, cacheTtlMs: 0 });

  const first = registry.passport(ID);
  await pass(2000);
  expect(await first).toBeNull();
  await registry.passport(ID);
  expect(asked.splice(0)).toEqual(['/a', '/b', '/b']);

  await pass(500);
  const probe = registry.passport('probe');
  await pass(1000);
  await registry.passport(ID);
  await pass(1000);
  await probe;
  expect(asked.splice(0)).toEqual(['/a', '/b', '/b']);

  hanging.clear();
  await pass(500);
  await registry.passport(ID);
  await registry.passport(ID);
  expect(asked).toEqual(['/a', '/a']);

  hanging.add('/a').add('/b');
  const failure = registry.passport(ID).catch((error) => error);
  await pass(4000);
  expect(await failure).toMatchObject(UNAVAILABLE);
});

test.each([
  ['no bytes', { result: { result: [] } }],
  ['a null result', { result: null }],
  ['bytes out of range', { result: { result: [366, 117, 108, 108] } }],
  ['null beside an error', { ...viewReply(null), error: 'busy' }],
  ['false', viewReply(false)],
  ['a token without an owner', viewReply({ token_id: ID })],
  ['another token', viewReply(token('bbbbbbbbbbbb'))],
  ['an unknown block', errorReply('UNKNOWN_BLOCK')],
  ['over 2 MiB', { ...viewReply(null), padding: 'x'.repeat(2 ** 21) }],
])('a reply with %s is an outage', async (_, reply) => {
  await expect(registryAnswering(() => reply).passport(ID)).rejects.toMatchObject(UNAVAILABLE);
});

test('a list with another owner’s token, or longer than asked, is an outage', async () => {
  const registry = registryAnswering(() => viewReply([token(), token()]));
  await expect(registry.passportsOf('bob.near')).rejects.toMatchObject(UNAVAILABLE);
  await expect(registry.passportsFrom(0, 1)).rejects.toMatchObject(UNAVAILABLE);
});

test('no arbitrary JSON passes for an answer', async () => {
  const replies = fc
    .jsonValue()
    .chain((junk) =>
      fc.constantFrom(junk, { result: junk }, { error: junk }, { result: { result: junk } }),
    );
  await fc.assert(
    fc.asyncProperty(replies, (reply) => expectOutage(registryAnswering(() => reply))),
  );
});

test('userinfo becomes basic authentication, and no part of a URL reaches an error', async () => {
  const url = 'https://us%C3%A9r:p%40secret@secret.invalid/secret?key=secret';
  const seen = [];
  const failures = [
    () => Promise.reject(new TypeError(url, { cause: { code: url } })),
    () => Response.json(errorReply(url)),
    () => Response.json({ result: { error: url } }),
    () => new Response(url, { status: 307, headers: { location: 'http://127.0.0.1/secret' } }),
  ];
  for (const failure of failures) {
    const fetch = async (target, { headers, redirect }) => {
      seen.push([target, headers.authorization, redirect]);
      return failure();
    };
    const faults = [];
    const registry = registryAt([url], { fetch, onFault: (fault) => faults.push(fault) });
    const error = await registry.passport(ID).catch((thrown) => thrown);
    expect(error).toMatchObject(UNAVAILABLE);
    expect(inspect([error, faults, registry], { depth: 9 })).not.toContain('secret');
  }
  const basic = `Basic ${Buffer.from('usér:p@secret').toString('base64')}`;
  expect(seen[0]).toEqual(['https://secret.invalid/secret?key=secret', basic, 'manual']);
  expect(() => registryAt(['secret'])).toThrow(/^rpcUrls\[0\] is not an http or https URL\.$/);
});
