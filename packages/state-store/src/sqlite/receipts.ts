import { type OpeningOptions, readReceipt, writeReceipt } from '../receipt.js';
import type { Database } from './database.js';
import { raiseMark, raiseMarks, readMark } from './marks.js';

const HOLDS_NOTHING = `
  SELECT NOT EXISTS (SELECT 1 FROM nonce_log) AND NOT EXISTS (SELECT 1 FROM delegations)
    AND (SELECT dates FROM swept) = '{}' AND (SELECT max(value) FROM marks) = 0`;

/**
 * The file counts the receipts that were written for it, so one that was deleted, or replaced by
 * an older copy, has counted too few. Gives the function that writes the next.
 */
export async function checkReceipt(
  database: Database,
  sync: () => Promise<void>,
  { receiptFile, wasUsed, onMemoryLoss }: OpeningOptions,
): Promise<() => Promise<void>> {
  const receipt = await readReceipt(receiptFile);
  const noted = Number(/^sqlite (\d{1,15})$/.exec(receipt?.join(' ') ?? '')?.[1]);
  const isLost = () =>
    receipt
      ? !(readMark(database, 'receipts') >= noted)
      : wasUsed && database.row<[number]>(HOLDS_NOTHING)?.[0] === 1;

  if (isLost()) {
    const now = Date.now();
    database.write(() => {
      raiseMarks(database, { lostAt: now, endedUpTo: now });
      raiseMark(database, 'receipts', noted || 0);
      database.run('DELETE FROM sessions');
    });
    onMemoryLoss?.(now);
  }

  async function renew() {
    if (receiptFile === undefined) return;
    const count = database.write(() => {
      raiseMark(database, 'receipts', readMark(database, 'receipts') + 1);
      return readMark(database, 'receipts');
    });
    // In this order a power cut never leaves the receipt ahead.
    await sync();
    await writeReceipt(receiptFile, ['sqlite', `${count}`]);
  }
  return renew;
}
