import MarkdownIt from 'markdown-it';

const inside = (text) => text.replace(/^```identyclaw\n|\n```$/g, '');
const quoted = (marks) => (text) => text.replace(/^/gm, marks);
const chain =
  (...steps) =>
  (text) =>
    steps.reduce((changed, step) => step(changed), text);
const URLS = /https?:\/\/[\w./?=-]*\w|API\.IDENTYCLAW\.COM[\w/]*|(?<![@\w])example\.org/g;
const withScheme = (url) => (url.includes('://') ? url : `http://${url}`);
const linked = (write) => (text) => text.replace(URLS, (url) => write(url, withScheme(url)));
const escaped = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');
const safeLink = (url) =>
  `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}&data=05%7C&reserved=0`;
const byLine = (change) => (text) => text.split('\n').map(change).join('\n');

export const cutAt = (width, between = '\n') =>
  byLine((line) => line.match(new RegExp(`.{1,${width}}`, 'gu'))?.join(between) ?? '');

/** Breaks at spaces. A word that is longer than a line is cut, or else left whole. */
export const wrapAt = (width, { cuts = true, between = '\n' } = {}) =>
  byLine((line) => {
    const long = cuts ? `\\S{${width}}` : '\\S+(?: |$)';
    const parts = line.match(new RegExp(`.{1,${width}}(?: |$)|${long}`, 'g')) ?? [];
    return parts.map((part) => part.trimEnd()).join(between);
  });

const quotedPrintable = byLine((line) =>
  [...Buffer.from(line)]
    .map((byte) =>
      byte > 126 || byte === 61 ? `=${byte.toString(16).toUpperCase()}` : String.fromCharCode(byte),
    )
    .join('')
    .match(/(?:=..|[^=]){1,70}/g)
    ?.join('=\r\n'),
);
const slack = chain(
  escaped,
  linked((url, target) => (url === target ? `<${url}>` : `<${target}|${url}>`)),
  (text) => text.replace(/\w+@example\.org/g, '<mailto:$&|$&>'),
);
const smart = (text) =>
  text
    .replace(/(?<=^|[\s{[:,])"/g, '“')
    .replace(/"/g, '”')
    .replace(/'/g, '’')
    .replace(/--/g, '—')
    .replace(/\.\.\./g, '…');
const outlook = linked((url, target) => `${url}<${safeLink(target)}>`);
const markdown = (options) => (text) => new MarkdownIt(options).render(text);

/** What chats and mail programs do to a text that is sent through them. */
export const CHANNELS = {
  'a link on the marker': linked((url, target) => (/^API/.test(url) ? `<${target}|${url}>` : url)),
  'a sentence in place of the fence': (text) =>
    `Ada {the "first"} says {"ok": do it ${inside(text)} Thanks`,
  'a reply': (text) => `On Monday, Ada wrote:\n${quoted('> ')(text)}\nDone.`,
  'a reply to a reply': quoted('> > '),
  'a reply with bars': chain(cutAt(70), quoted('| ')),
  Slack: slack,
  'a reply on Slack': chain(inside, quoted('> '), slack),
  'a bridge from Slack': chain(slack, (text) => text.replace(/&/g, '&amp;')),
  'a quote on Discord': (text) =>
    `>>> ${linked((url) => (/^h/.test(url) ? `<${url}>` : url))(text)}`,
  "Discord's escapes": (text) => inside(text).replace(/[*_~|]/g, '\\$&'),
  "Telegram's MarkdownV2": (text) => text.replace(/[_*[\]()~`>#+=|{}.!\\-]/g, '\\$&'),
  'an export of WhatsApp': (text) =>
    `\u200e[2/1/26, 3:04\u202fPM] Ada: \u2068${inside(text)}\u2069`,
  Teams: chain(
    escaped,
    (text) => text.replace(/"/g, '&quot;').replace(/ /g, '&nbsp;').replace(/é/g, '&eacute;'),
    linked((url, target) => `<a href="${safeLink(target)}" title="x">${url}</a>`),
    (text) => `<div><p>${text.replace(/\n/g, '<br>\n')}</p></div>`,
  ),
  'syntax highlighting': chain(escaped, (text) =>
    text.replace(/\w+/g, (word) =>
      /^(amp|lt|gt)$/.test(word) ? word : `<span class="s">${word}</span>`,
    ),
  ),
  'numeric entities': (text) =>
    text.replace(/[^\w\s]/gu, (mark) => `&#x${mark.codePointAt(0).toString(16)};`),
  'Markdown links': linked((url, target) => `[${url}](${target})`),
  'a Markdown renderer': markdown({ linkify: true, typographer: true }),
  'smart punctuation': smart,
  'no-break spaces and hyphens': (text) => text.replace(/ /g, '\u00a0').replace(/-/g, '\u2011'),
  'decomposed accents': (text) => text.normalize('NFD'),
  'zero-width spaces': cutAt(17, '\u200b'),
  'soft hyphens and joiners': cutAt(23, '\u00ad\u200c'),
  'format=flowed': wrapAt(66, { cuts: false, between: ' \r\n' }),
  'format=flowed with DelSp': chain(cutAt(60, ' \n'), (text) => text.replace(/^[ >]/gm, ' $&')),
  'a wrapped reply': chain(wrapAt(72), quoted('> ')),
  'quoted-printable': quotedPrintable,
  'a wrapped reply in quoted-printable': chain(wrapAt(72), quoted('> '), quotedPrintable),
  'HTML in quoted-printable': chain(markdown(), quotedPrintable),
  base64: (text) =>
    `Content-Transfer-Encoding: base64\n\n${cutAt(76, '\r\n')(Buffer.from(text).toString('base64'))}\n`,
  'UTF-8 read as Latin-1': (text) => Buffer.from(text).toString('latin1'),
  Outlook: outlook,
  'a reply from Outlook': chain(outlook, cutAt(76), quoted('> ')),
  Proofpoint: (text) =>
    text.replace(/https:[\w./?=-]*\w/g, 'https://urldefense.com/v3/__$&__;!!Ab1$'),
};
