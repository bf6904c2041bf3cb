import { createSocket } from 'node:dgram';
import { createTxtLookup } from '@idclaw/rodit-passport/dns';
import { expect, onTestFinished, test } from 'vitest';

const NAME = 'cdcqsfbrsncj.revoked.example.test';
const REPLY_CODES = { record: 0, 'no record': 0, 'no name': 3, failure: 2, refusal: 5 };
// It points at the question's name, lives for an hour, and holds the text "x".
const TXT_RECORD = Buffer.from('c00c0010000100000e1000020178', 'hex');

async function startDns(answer, options = {}) {
  const dns = { answer, questions: 0 };
  const socket = createSocket('udp4').on('message', (query, from) => {
    dns.questions++;
    if (dns.answer === 'silence') return;
    const records = dns.answer === 'record' ? [TXT_RECORD] : [];
    const flags = [0x81, 0x80 | REPLY_CODES[dns.answer]];
    const header = Buffer.of(query[0], query[1], ...flags, 0, 1, 0, records.length, 0, 0, 0, 0);
    const question = query.subarray(12, query.indexOf(0, 12) + 5);
    socket.send(Buffer.concat([header, question, ...records]), from.port, from.address);
  });
  await new Promise((resolve) => socket.bind(0, '127.0.0.1', resolve));
  onTestFinished(() => socket.close());
  const servers = [`127.0.0.1:${socket.address().port}`];
  return {
    dns,
    lookup: createTxtLookup({ servers, timeoutMs: 5000, cacheTtlMs: 600_000, ...options }),
  };
}

test.each([
  ['record', true],
  ['no record', false],
  ['no name', false],
])('%s gives %j, and is asked once', async (answer, expected) => {
  const { dns, lookup } = await startDns(answer);
  expect(await Promise.all([lookup(NAME), lookup(NAME)])).toEqual([expected, expected]);
  expect(await lookup(NAME)).toBe(expected);
  expect(dns.questions).toBe(1);
});

test.each(['failure', 'refusal'])('%s is an outage, and is not remembered', async (answer) => {
  const { dns, lookup } = await startDns(answer);
  await expect(lookup(NAME)).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
  dns.answer = 'record';
  expect(await lookup(NAME)).toBe(true);
});

test('silence is an outage', async () => {
  const { lookup } = await startDns('silence', { timeoutMs: 20 });
  await expect(lookup(NAME)).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
});

test("an answer lasts for the cache's time, however long the record's own is", async () => {
  const { dns, lookup } = await startDns('record', { cacheTtlMs: 1 });
  expect(await lookup(NAME)).toBe(true);
  dns.answer = 'no name';
  await expect.poll(() => lookup(NAME), { timeout: 20_000 }).toBe(false);
});
