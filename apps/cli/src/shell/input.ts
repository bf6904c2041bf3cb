import { createReadStream } from 'node:fs';
import { MAX_TEXT_BYTES } from '@idclaw/hola-codec';
import { decodeText } from '@idclaw/plain-text';
import { usageError } from './failure.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'this user may not read it',
};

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

/**
 * Reads a file, or standard input when the path is absent or `-`, however it was saved.
 *
 * @param what - For messages, such as "a task".
 */
export async function readInput(path: string | undefined, what: string): Promise<string> {
  const isPiped = path === undefined || path === '-';
  const source = isPiped ? 'Standard input' : path;
  if (path === undefined && process.stdin.isTTY) {
    throw usageError(`Give ${what} as an argument or on standard input.`);
  }
  // UTF-16 takes up to two bytes for each of UTF-8. The packages apply the exact limit.
  const maxBytes = 2 * MAX_TEXT_BYTES + 2;
  const bytes = await readBounded(isPiped ? process.stdin : createReadStream(path), maxBytes).catch(
    ({ code = '', message }: NodeJS.ErrnoException) => {
      throw usageError(`Cannot read ${source}: ${REASONS[code] ?? message}.`);
    },
  );
  if (bytes.length > maxBytes) throw usageError(`${source} is over 1 MB.`);
  const text = decodeText(bytes, source);
  if (!text.trim()) throw usageError(`${source} is empty, and should hold ${what}.`);
  return text;
}
