import { mkdirSync, readFileSync, renameSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { openAuditLog } from '@idclaw/audit-log';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';

const entriesIn = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const eventsIn = (path) =>
  expect.poll(() => entriesIn(path).map(({ event }) => event), { timeout: 20_000 });

async function opened(options = {}, folder = scratchFolder()) {
  const path = join(folder, 'audit.jsonl');
  const audit = await openAuditLog(path, options);
  onTestFinished(audit.close);
  return { audit, path, folder };
}

test('it appends to a private file, and no text breaks a line or reaches a terminal', async () => {
  const { audit, path, folder } = await opened();
  const name = 'a\nb\u2028c\u009b\u001b\u202e"';
  audit.record({ event: 'one', name });
  await audit.close();
  const again = (await opened({}, folder)).audit;
  again.record({ event: 'two' });
  await again.close();
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(entriesIn(path)).toEqual([
    { time, event: 'one', name },
    { time, event: 'two' },
  ]);
  expect(readFileSync(path, 'utf8')).toMatch(/^[ -~\n]+$/);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test.each([
  ['renamed', (path) => renameSync(path, `${path}.1`)],
  ['truncated', (path) => truncateSync(path)],
  ['deleted', (path) => rmSync(path)],
])('it goes on at the same path after the file is %s', async (_, rotate) => {
  const { audit, path } = await opened();
  audit.record({ event: 'before' });
  await eventsIn(path).toEqual(['before']);
  rotate(path);
  audit.record({ event: 'after' });
  await eventsIn(path).toEqual(['after']);
});

test('it counts what it cannot write, and reports that in the file by itself', async () => {
  const [faults, counts] = [[], []];
  const { audit, path, folder } = await opened({
    onFault: (error) => faults.push(error.code),
    onUnreported: (count) => counts.push(count),
  });
  rmSync(folder, { recursive: true });
  for (let count = 0; count < 3; count++) audit.record({ event: 'lost' });
  await expect
    .poll(audit.health, { timeout: 20_000 })
    .toEqual({ status: 'failing', lostEntries: 3 });
  mkdirSync(folder);
  await expect.poll(audit.health, { timeout: 20_000 }).toEqual({ status: 'ok', lostEntries: 3 });
  expect(entriesIn(path)).toMatchObject([{ event: 'entries_lost', count: 3 }]);
  expect([faults, counts]).toEqual([['ENOENT'], [3, 0]]);
});

test('what waits is bounded, and every entry is written or counted', async () => {
  const { audit, path } = await opened();
  const text = 'x'.repeat(100_000);
  for (let count = 0; count < 100; count++) audit.record({ event: 'large', text });
  await audit.close();
  const [report, ...written] = entriesIn(path);
  expect([report.count, written.length]).toEqual([20, 80]);
});

test.each(['missing/audit.jsonl', '.'])('the path %s is refused at once', async (name) => {
  await expect(openAuditLog(join(scratchFolder(), name))).rejects.toMatchObject({
    code: 'SETTING_INVALID',
  });
});
