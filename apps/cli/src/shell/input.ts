import { createReadStream, fstatSync } from 'node:fs';
import { type ErrorCode, IdclawError } from '@idclaw/error-envelope';
import { MAX_TEXT_BYTES } from '@idclaw/hola-codec';
import { decodeText } from '@idclaw/plain-text';
import { usageError } from './failure.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'this user may not read it',
};

/** UTF-16 takes up to two bytes for each of UTF-8, and two for its mark. */
const MAX_SAVED_BYTES = 2 * MAX_TEXT_BYTES + 2;

/** Reads up to one byte more than the limit, which is enough to refuse the rest unread. */
async function readBounded(stream: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) break;
  }
  return Buffer.concat(chunks);
}

async function readText(path: string | undefined, tooLarge: ErrorCode): Promise<string> {
  const source = path ?? 'Standard input';
  const stream = path === undefined ? process.stdin : createReadStream(path);
  const bytes = await readBounded(stream, MAX_SAVED_BYTES).catch(
    ({ code = '', message }: NodeJS.ErrnoException) => {
      throw usageError(
        /^\s*[{`]/.test(source)
          ? "This takes a file's name. Give the text itself on standard input."
          : `Cannot read ${source}: ${REASONS[code] ?? message}.`,
      );
    },
  );
  const text = bytes.length > MAX_SAVED_BYTES ? undefined : decodeText(bytes, source);
  if (text !== undefined && Buffer.byteLength(text) <= MAX_TEXT_BYTES) return text;
  throw new IdclawError(tooLarge, `${source} is over 1 MB.`);
}

/**
 * Reads a file, or standard input when the path is absent or `-`, however it was saved.
 *
 * @param what - For messages, such as "a task".
 * @param tooLarge - The code for more than 1 MB: from a peer that is a refusal, not a mistake.
 */
export async function readInput(
  path: string | undefined,
  what: string,
  tooLarge: ErrorCode = 'INVALID_PARAMETER',
): Promise<string> {
  if (path === undefined && process.stdin.isTTY) {
    throw usageError(`Give ${what} as an argument or on standard input.`);
  }
  const file = path === '-' ? undefined : path;
  const text = await readText(file, tooLarge);
  if (text.trim()) return text;
  throw usageError(`${file ?? 'Standard input'} is empty, and should hold ${what}.`);
}

/** What a shell's `|` or `<` sent, for a command that also runs without input. */
export async function readRedirected(tooLarge: ErrorCode): Promise<string | undefined> {
  // A parent program's socket may never be closed, and a terminal would wait for typing.
  const input = fstatSync(0);
  if (!input.isFIFO() && !input.isFile()) return undefined;
  return (await readText(undefined, tooLarge)).trim() || undefined;
}
