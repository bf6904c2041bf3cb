import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { messageOf } from './faults.js';

export interface OpeningOptions {
  /**
   * A file in which the store notes how far it has got. A store that is found behind its receipt,
   * or is not the one that wrote it, has lost its data, although no process saw that happen.
   */
  receiptFile?: string;
  /** Without a receipt, whether an empty store is a loss and not a first start. Default false. */
  wasUsed?: boolean;
  /** Whether an older format is upgraded. If not, it is `STORE_UNUSABLE`. Default true. */
  upgrade?: boolean;
  /** Hears that the store has forgotten something, and when that was found, in Unix milliseconds. */
  onMemoryLoss?: (lostAt: number) => void;
}

const unusable = (path: string, verb: string, cause: unknown) =>
  new IdclawError('STORE_UNUSABLE', `${path} cannot be ${verb}: ${messageOf(cause)}.`, { cause });

/** A receipt's lines: the kind of store, and then what that kind notes. */
export async function readReceipt(path: string | undefined): Promise<string[] | undefined> {
  if (path === undefined) return undefined;
  try {
    return (await readFile(path, 'utf8')).trim().split(/\s*\n/);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw unusable(path, 'read', error);
  }
}

export async function writeReceipt(path: string, lines: string[]): Promise<void> {
  const draft = `${path}.${crypto.randomUUID()}.tmp`;
  try {
    await writeFile(draft, `${lines.join('\n')}\n`, { mode: 0o600, flush: true });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw unusable(path, 'written', error);
  }
}
