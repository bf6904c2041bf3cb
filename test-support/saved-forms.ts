const utf16le = (text) => Buffer.from(text, 'utf16le');

/** The ways in which editors and shells save one text, as `[name, encode]` pairs. */
export const SAVED_FORMS = Object.entries({
  clean: (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(`${text}\n`.replaceAll('\n', '\r\n')),
  'UTF-16 LE': (text) => utf16le(`\uFEFF${text}`.replaceAll('\n', '\r\n')),
  'UTF-16 BE': (text) => utf16le(`\uFEFF${text}`).swap16(),
  'UTF-16 without a mark': utf16le,
  'stray spaces': (text) => Buffer.from(`\n  ${text.replaceAll('\n', ' \t\n ')}  \n\n`),
});
