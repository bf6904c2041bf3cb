import { constants } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';

const { O_APPEND, O_CREAT, O_NONBLOCK = 0, O_WRONLY } = constants;
const NEWLINE = 10;

export interface Appended {
  /** How many of the lines are in the file, each of them whole. */
  lines: number;
  /** Whether the file ends in part of a line. */
  isTorn: boolean;
  error?: Error;
}

/** Other instances may share the file, so it is cut only if all that it grew by is ours. */
async function cutBack(file: FileHandle, sizeBefore: number, written: number, whole: number) {
  if ((await file.stat()).size !== sizeBefore + written) return false;
  await file.truncate(sizeBefore + whole);
  return true;
}

/**
 * Opens the path anew each time, so a file that was renamed, truncated or deleted needs no signal.
 * Without `O_NONBLOCK`, a pipe that nobody reads would hold a thread and keep the process alive.
 */
export async function appendLines(path: string, lines: string[]): Promise<Appended> {
  const bytes = Buffer.from(lines.join(''));
  let file: FileHandle | undefined;
  let written = 0;
  let sizeBefore = 0;
  try {
    file = await open(path, O_WRONLY | O_APPEND | O_CREAT | O_NONBLOCK, 0o600);
    sizeBefore = (await file.stat()).size;
    while (written < bytes.length) written += (await file.write(bytes, written)).bytesWritten;
    return { lines: lines.length, isTorn: false };
  } catch (error) {
    const whole = bytes.subarray(0, written).lastIndexOf(NEWLINE) + 1;
    const isClean =
      whole === written ||
      (file && (await cutBack(file, sizeBefore, written, whole).catch(() => false)));
    const count = bytes.subarray(0, whole).reduce((sum, byte) => sum + Number(byte === NEWLINE), 0);
    return { lines: count, isTorn: !isClean, error: error as Error };
  } finally {
    await file?.close().catch(() => {});
  }
}
