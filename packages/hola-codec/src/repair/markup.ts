/** The names of U+00A0 to U+00FF, in order. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml';
const OTHER_NAMES =
  'amp& lt< gt> quot" apos\' sol/ bsol\\ colon: period. lbrace{ rbrace} grave` lsquo‘ rsquo’ ldquo“ rdquo” bdquo„ ndash– mdash— hellip… bull• euro€ trade™ zwnj\u200c zwj\u200d lrm\u200e rlm\u200f';

const BLOCK_TAG = /<\/?(?:br|p|div|pre|blockquote|li|tr|codeblock)(?:[\s/][^<>]*)?>(?:\r?\n)?/gi;
const ANY_TAG = /<\/?[a-z][a-z0-9:-]*(?:[\s/][^<>]*)?>/gi;

/** Drops HTML tags. Emphasis may have been made from Markdown's marks, so those are tried too. */
export function* withoutTags(text: string): Generator<string> {
  const lines = text.replace(BLOCK_TAG, '\n');
  yield lines.replace(ANY_TAG, '');
  if (!/<(?:em|strong|del|s)>/.test(lines)) return;
  for (const mark of ['*', '_']) {
    yield lines
      .replace(/<\/?em>/g, mark)
      .replace(/<\/?strong>/g, mark + mark)
      .replace(/<\/?(?:del|s)>/g, '~~')
      .replace(ANY_TAG, '');
  }
}

export function* withoutEntities(text: string): Generator<string> {
  if (!text.includes('&')) return;
  const named = new Map([
    ...LATIN_1.split(' ').map((name, at) => [name, String.fromCharCode(0xa0 + at)] as const),
    ...OTHER_NAMES.split(' ').map((pair) => [pair.slice(0, -1), pair.slice(-1)] as const),
  ]);
  const decode = (escaped: string) =>
    escaped.replace(/&(#\d{1,7}|#x[0-9a-f]{1,6}|\w{2,8});/gi, (entity, name: string) => {
      if (!name.startsWith('#')) return named.get(name) ?? entity;
      const point = Number(`0${name.slice(1)}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
    });
  const once = decode(text);
  yield once;
  // A bridge between two chats escapes what the first has escaped.
  yield decode(once);
}

/** Drops Markdown's backslashes. Some writers leave alone those that JSON has of its own. */
export function* withoutBackslashes(text: string): Generator<string> {
  const unescaped = (kept: string) =>
    text.replace(/\\([!-/:-@[-`{-~])/g, (pair, mark) => (kept.includes(mark) ? pair : mark));
  yield unescaped('"\\');
  yield unescaped('');
}
