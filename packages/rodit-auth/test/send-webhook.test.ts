import { connect } from 'node:net';
import { PassThrough } from 'node:stream';
import { signerFromSeed } from '@idclaw/near-keys';
import { createWebhookSender, selfTestEvent } from '@idclaw/rodit-auth/webhooks';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startReceiver } from '../../../test-support/receiver.js';
import { readVectors } from '../../../test-support/vectors.js';

const { webhook, keys } = readVectors('signatures');
const signer = signerFromSeed(Buffer.from(keys.server.seedHex, 'hex'));
const event = JSON.parse(webhook.body);
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** Its network is a stand-in: whatever address it is told, it reaches `receiver` or nothing. */
function setUp({ receiver, addresses = ['10.0.0.1'], ...options } = {}) {
  const network = {
    resolve: vi.fn(async () => addresses),
    connect: vi.fn(() => {
      if (!receiver) throw new Error('This test dials nothing.');
      return connect(receiver.port, '127.0.0.1');
    }),
  };
  const sender = createWebhookSender({ signer, network, timeoutMs: 50_000, ...options });
  onTestFinished(sender.close);
  const send = (webhook_url, webhook_cidr = '', sent = event) =>
    sender.send(sent, { to: { webhook_url, webhook_cidr }, senderTokenId: 'cdcqsfbrsncj' });
  return { network, send, close: sender.close };
}

async function withReceiver(answer?, options = {}) {
  const receiver = await startReceiver(answer);
  return { ...receiver, ...setUp({ receiver, allowedCidrs: ['10.0.0.0/24'], ...options }) };
}

describe('a delivery', () => {
  test('matches the vector, and goes once to a URL that has a path', async () => {
    const clock = () => Number(webhook.timestamp);
    const { send, received, network } = await withReceiver(undefined, { clock });
    expect(await send('http://a.test:81/in?k=1')).toEqual([{ outcome: 'delivered', status: 200 }]);
    expect(received).toMatchObject([{ method: 'POST', path: '/in?k=1', body: webhook.body }]);
    expect(received[0].headers).toMatchObject({
      host: 'a.test:81',
      'content-type': 'application/json',
      'x-timestamp': webhook.timestamp,
      'x-signature': webhook.signature,
      'x-request-id': event.requestId,
      'x-rodit-token-id': 'cdcqsfbrsncj',
      'x-rodit-implicit-account': keys.server.publicKeyHex,
      'x-rodit-public-key': Buffer.from(signer.publicKey).toString('base64url'),
    });
    expect(network.resolve).toHaveBeenCalledOnce();
    expect(network.connect.mock.calls).toEqual([['10.0.0.1', 81]]);
  });

  test('goes to both hooks under a bare origin, and names the session', async () => {
    const { send, received } = await withReceiver();
    await send('http://a.test/', '', { ...event, session_id: 'sess_1' });
    expect(received.map(({ path }) => path).sort()).toEqual(['/hooks/agent', '/hooks/wake']);
    expect(received[0].headers['x-rodit-session-id']).toBe('sess_1');
  });

  test('follows no redirect', async () => {
    const { send, received } = await withReceiver((reply) =>
      reply.writeHead(307, { location: '/on' }).end(),
    );
    expect(await send('http://a.test/in')).toEqual([{ outcome: 'rejected', status: 307 }]);
    expect(received).toHaveLength(1);
  });

  test('hangs up on a reply without an end', async () => {
    const { send, received } = await withReceiver((reply) => reply.write('and so on'));
    expect(await send('http://a.test/in')).toEqual([{ outcome: 'delivered', status: 200 }]);
    await eventually(() => received[0].socket.destroyed).toBe(true);
  });

  test.each([
    ['a reset', (reply) => reply.socket.resetAndDestroy()],
    ['junk', (reply) => reply.socket.end('junk')],
    ['an upgrade', (reply) => reply.writeHead(101, { connection: 'upgrade', upgrade: 'x' }).end()],
  ])('survives %s', async (_, answer) => {
    const { send } = await withReceiver(answer);
    expect(await send('http://a.test/in')).toEqual([{ outcome: 'unreachable' }]);
  });

  test('to an https URL is never sent in the clear', async () => {
    const { send, received } = await withReceiver();
    expect(await send('https://a.test/in')).toEqual([{ outcome: 'unreachable' }]);
    expect(received).toEqual([]);
  });

  test('has one deadline for the look-up, the handshake and the reply', async () => {
    const { send, network } = await withReceiver(() => {}, { timeoutMs: 50 });
    expect(await send('http://a.test/in')).toEqual([{ outcome: 'timed_out' }]);
    const silent = new PassThrough({ transform() {} });
    network.connect.mockReturnValue(silent);
    expect(await send('https://10.0.0.1/in')).toEqual([{ outcome: 'timed_out' }]);
    expect(silent.destroyed).toBe(true);
    network.resolve.mockReturnValue(new Promise(() => {}));
    expect(await send('http://a.test/in')).toEqual([{ outcome: 'timed_out' }]);
  });
});

describe('the guard', () => {
  async function dialled(url, addresses, cidr = '', options = {}) {
    const { send, network } = setUp({ addresses, ...options });
    const [{ outcome }] = await send(url, cidr);
    return network.connect.mock.calls[0]?.[0] ?? outcome;
  }

  test.each(
    `0.0.0.0 127.0.0.1 10.1.2.3 172.16.0.1 192.168.0.1 169.254.0.1 100.64.0.1 192.0.2.1 198.18.0.1
    224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 fe80::1 fc00::1 fec0::1 ff02::1 ::ffff:10.0.0.1
    ::ffff:7f00:1 ::7f00:1 64:ff9b::a00:1 2002:a00:1:: 2001::1 2001:db8::1 4000::1`.split(/\s+/),
  )('refuses %s, resolved or written out', async (address) => {
    expect(await dialled('https://a.test/in', [address])).toBe('address_refused');
    const host = address.includes(':') ? `[${address}]` : address;
    expect(await dialled(`https://${host}/in`, ['11.0.0.1'])).toBe('address_refused');
  });

  test.each(['2130706433', '0x7f.1', '0177.0.0.1'])('reads %s as loopback', async (host) => {
    expect(await dialled(`https://${host}/in`, ['11.0.0.1'])).toBe('address_refused');
  });

  test.each(['ftp://a.test', 'file:///etc', 'https://u:p@a.test', 'https://u@a.test', 'no url'])(
    'refuses the URL %s',
    async (url) => expect(await dialled(url, ['11.0.0.1'])).toBe('url_refused'),
  );

  test('picks the first public address inside webhook_cidr, over https alone', async () => {
    const addresses = ['junk', '10.0.0.1', '11.0.0.1', '2a00::1'];
    expect(await dialled('https://a.test/in', addresses, '0.0.0.0/0')).toBe('11.0.0.1');
    expect(await dialled('a.test:8443', addresses)).toBe('11.0.0.1');
    expect(await dialled('https://a.test/in', addresses, '2a00::/16')).toBe('2a00::1');
    expect(await dialled('https://a.test/in', addresses, '10.0.0.0/8')).toBe('address_refused');
    expect(await dialled('https://a.test/in', addresses, 'junk')).toBe('address_refused');
    expect(await dialled('http://a.test/in', addresses)).toBe('address_refused');
    expect(await dialled('https://a.test/in', [])).toBe('unresolved');
  });

  test("lets the operator's ranges through, and no others", async () => {
    const options = { allowedCidrs: ['10.0.0.0/24'] };
    expect(await dialled('http://a.test/in', ['10.0.0.9'], '11.0.0.0/8', options)).toBe('10.0.0.9');
    expect(await dialled('http://a.test/in', ['10.0.1.9'], '', options)).toBe('address_refused');
  });

  test('a passport without a URL gets nothing', async () => {
    expect(await setUp().send(' ')).toEqual([]);
  });
});

describe('the queue', () => {
  const limits = { running: 3, runningPerReceiver: 2, waiting: 3, waitingPerReceiver: 2 };
  const hangs = (reply, { path }) => path === '/hang' || reply.end();

  test('a hanging receiver gets only its share, and close ends all of it', async () => {
    const { send, close, received } = await withReceiver(hangs, { limits });
    const stuck = [1, 2, 3, 4].map(() => send('http://slow.test/hang'));
    expect(await send('http://slow.test/hang')).toEqual([{ outcome: 'queue_full' }]);
    const others = await Promise.all([1, 2].map(() => send('http://quick.test/in')));
    expect(others.flat().map(({ outcome }) => outcome)).toEqual(['delivered', 'delivered']);
    await eventually(() => received.length).toBe(4);
    close();
    const ends = await Promise.all([...stuck, send('http://quick.test/in')]);
    expect(ends.flat()).toEqual(Array(5).fill({ outcome: 'closed' }));
    expect(received).toHaveLength(4);
  });

  test('is bounded over all receivers', async () => {
    const { send, received } = await withReceiver(hangs, { limits });
    for (const name of 'abcdef') void send(`http://${name}.test/hang`);
    expect(await send('http://g.test/in')).toEqual([{ outcome: 'queue_full' }]);
    await eventually(() => received.length).toBe(3);
  });
});

test("an event tells nothing of the server's inside", () => {
  const made = selfTestEvent({ error: new Error('secret') }, { requestId: 'r', sessionId: 's' });
  expect(made).toMatchObject({
    event: 'testhola_response_failed',
    data: { code: 'INTERNAL_ERROR' },
  });
  expect(JSON.stringify(made)).not.toContain('secret');
});
