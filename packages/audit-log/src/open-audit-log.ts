import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { appendLines } from './append-lines.js';

const WRITE_EVERY_MS = 100;
const RETRY_EVERY_MS = 500;
const MAX_WAITING_LENGTH = 8_000_000;
const CLOSE_PATIENCE_MS = 2000;

/** What happened. The log adds `time`, and leaves out members that are `undefined`. */
export interface AuditEntry {
  event: string;
  [fact: string]: unknown;
}

export interface AuditLog {
  /** Returns at once. The entry is in the file some 100 ms later, or is counted as lost. */
  record(entry: AuditEntry): void;
  /** `failing` lasts until the file has an `entries_lost` entry for all that it lacks. */
  health(): { status: 'ok' | 'failing'; lostEntries: number };
  /** Writes what is waiting. */
  close(): Promise<void>;
}

export interface AuditLogOptions {
  /** Lost entries that an earlier process could not report in the file. Default 0. */
  lostBefore?: number;
  /** Hears each change in the number of lost entries that the file does not mention yet. */
  onUnreported?: (count: number) => void;
  /** Hears once of each run of failed writes. */
  onFault?: (error: Error) => void;
}

/** JSON leaves these as they are, and some readers break a line at them or obey them. */
const UNSAFE = /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const escaped = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Opens a file to append one JSON object a line, making it for its owner alone if need be. A path
 * that cannot be opened is `SETTING_INVALID`. A full disk is not, and no later failure throws.
 *
 * @example
 * const audit = await openAuditLog('audit.jsonl');
 * audit.record({ event: 'login', caller: tokenId });
 * await audit.close();
 */
export async function openAuditLog(file: string, options: AuditLogOptions = {}): Promise<AuditLog> {
  const { lostBefore = 0, onUnreported, onFault } = options;
  const path = resolve(file);
  const { error: cause } = await appendLines(path, []);
  if (cause && !['ENOSPC', 'EDQUOT'].includes((cause as NodeJS.ErrnoException).code ?? '')) {
    const message = `The audit log cannot be opened: ${cause.message}. Name a file in a folder that exists and can be written.`;
    throw new IdclawError('SETTING_INVALID', message, { cause });
  }

  let waiting: string[] = [];
  let waitingLength = 0;
  let lost = lostBefore;
  let reported = 0;
  let told = lostBefore;
  let isTorn = false;
  let isFailing = false;
  let isClosed = false;
  let timer: NodeJS.Timeout | undefined;
  let writing = Promise.resolve();
  let stamp = { at: 0, opening: '' };

  function lineOf(entry: AuditEntry): string {
    const at = Date.now();
    if (at !== stamp.at) stamp = { at, opening: `{"time":"${new Date(at).toISOString()}",` };
    return `${stamp.opening}${JSON.stringify(entry).slice(1).replace(UNSAFE, escaped)}\n`;
  }

  async function write(): Promise<void> {
    const [entries, count] = [waiting, lost - reported];
    [waiting, waitingLength] = [[], 0];
    const opening = [
      ...(isTorn ? ['\n'] : []),
      ...(count > 0 ? [lineOf({ event: 'entries_lost', count })] : []),
    ];
    if (opening.length + entries.length === 0) return;
    const outcome = await appendLines(path, opening.concat(entries));
    if (outcome.lines >= opening.length) reported += count;
    lost += entries.length - Math.max(0, outcome.lines - opening.length);
    isTorn = outcome.isTorn || (isTorn && outcome.lines === 0);
    if (outcome.error && !isFailing) onFault?.(outcome.error);
    isFailing = outcome.error !== undefined;
    if (told !== lost - reported) onUnreported?.(lost - reported);
    told = lost - reported;
  }

  function writeIn(milliseconds: number): void {
    if (isClosed) return;
    timer ??= setTimeout(() => {
      writing = write().finally(() => {
        timer = undefined;
        if (waiting.length > 0) writeIn(WRITE_EVERY_MS);
        else if (lost > reported) writeIn(RETRY_EVERY_MS);
      });
    }, milliseconds).unref();
  }
  if (lost > 0) writeIn(0);

  return {
    record(entry) {
      if (isClosed || waitingLength > MAX_WAITING_LENGTH) {
        lost++;
        return;
      }
      const line = lineOf(entry);
      waiting.push(line);
      waitingLength += line.length;
      writeIn(WRITE_EVERY_MS);
    },
    health: () => ({ status: lost > reported ? 'failing' : 'ok', lostEntries: lost }),
    async close() {
      isClosed = true;
      clearTimeout(timer);
      writing = writing.then(write);
      await Promise.race([writing, sleep(CLOSE_PATIENCE_MS, undefined, { ref: false })]);
    },
  };
}
