import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { type AuditLog, openAuditLog } from '@idclaw/audit-log';
import type { FullStateStore } from '@idclaw/state-store';
import { causesOf, type Logger } from '../observe/logger.js';

const TABLE = 'audit-losses';
const MAX_ENTRIES = 10_000;

/** Lost entries are counted in the store too, so that a restart does not hide the gap. */
export async function openAudit(file: string, { records }: FullStateStore, log: Logger) {
  const key = `${hostname()} ${resolve(file)}`;
  let unreported = 0;
  let saving = Promise.resolve();

  async function save() {
    const { value: expected } = await records.read(TABLE, key);
    const value = String(unreported);
    if (value === (expected ?? '0')) return;
    if (unreported === 0 && expected) await records.delete(TABLE, key, expected);
    else await records.write(TABLE, { key, value, expected, maxEntries: MAX_ENTRIES });
  }
  // The store may be on the same full disk, and reports its own faults.
  const trySaving = () => {
    saving = saving.then(save).catch(() => {});
    return saving;
  };

  const held = await records.read(TABLE, key).catch(() => undefined);
  unreported = Number(held?.value ?? 0);
  const audit = await openAuditLog(file, {
    lostBefore: unreported,
    onUnreported(count) {
      unreported = count;
      void trySaving();
    },
    onFault: (error) => log.error({ causes: causesOf(error) }, 'the audit log cannot be written'),
  });
  return {
    ...audit,
    async close() {
      await audit.close();
      if (unreported === 0) return saving;
      log.error({ lostEntries: unreported }, 'the audit log lacks entries, and does not say so');
      await trySaving();
    },
  } satisfies AuditLog;
}
