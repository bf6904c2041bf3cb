import { IdclawError } from '@idclaw/error-envelope';

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero half of an opening ASCII character.
  if (second === 0) return 'utf-16le';
  return first === 0 ? 'utf-16be' : 'utf-8';
}

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
 * Anything else is `TEXT_UNREADABLE`, since a guessed code page would change the text silently.
 *
 * @param source - What the error calls the input, such as its file name.
 * @example
 * const settings = decodeText(await readFile('.env'), '.env');
 */
export function decodeText(bytes: Uint8Array, source = 'The text'): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true })
      .decode(bytes)
      .replace(/^\uFEFF+/, '')
      .replace(/\r\r?\n?/g, (ending) => (ending === '\r\r' ? '\n\n' : '\n'));
  } catch {
    throw new IdclawError('TEXT_UNREADABLE', `${source} is not UTF-8 or UTF-16. Save it as UTF-8.`);
  }
}
