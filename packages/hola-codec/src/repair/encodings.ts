import { decodeBase64 } from '@idclaw/near-keys';
import { hex } from '@scure/base';

/** What Windows-1252 shows for the bytes from 0x80 to 0x9F. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function asUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return text.includes('\ufffd') ? undefined : text;
}

const asWindows1252 = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');

/** Decodes the parts of a mail that were sent in base64. */
export function* fromBase64(text: string): Generator<string> {
  yield text.replace(
    /^(?:[A-Za-z0-9+/]{60,76}\r?\n)+(?:[A-Za-z0-9+/]{1,76}={0,2}$)?/gm,
    (block) => {
      const bytes = decodeBase64(block.replace(/\s/g, ''));
      return (bytes && asUtf8(bytes)) ?? block;
    },
  );
}

export function* fromQuotedPrintable(text: string): Generator<string> {
  yield text.replace(/=[ \t]*\r?\n/g, '').replace(/(?:=[0-9A-F]{2})+/g, (run) => {
    const bytes = hex.decode(run.replaceAll('=', ''));
    return asUtf8(bytes) ?? asWindows1252(bytes);
  });
}

/** Restores UTF-8 that was read as Windows-1252 or Latin-1, such as `Ã©` for `é`. */
export function* fromMisreadUtf8(text: string): Generator<string> {
  const misread = new RegExp(`[\xc2-\xf4][\x80-\xbf${WINDOWS_1252}]{1,3}`, 'g');
  const byteOf = (shown: string) =>
    WINDOWS_1252.includes(shown) ? 0x80 + WINDOWS_1252.indexOf(shown) : shown.charCodeAt(0);
  yield text.replace(misread, (run) => asUtf8(Uint8Array.from(run, byteOf)) ?? run);
}
