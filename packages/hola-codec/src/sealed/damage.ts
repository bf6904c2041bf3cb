import type { IdclawError } from '@idclaw/error-envelope';
import { type SealFault, sealError } from './exact-json.js';
import { isCutShort } from './locate-envelope.js';

/** The traces of what programs do to text and nothing can undo, the surest first. */
const TRACES: [damage: string, trace: RegExp, what: string][] = [
  ['character_set', /\ufffd/, 'characters that were lost in a change of encoding'],
  ['mention', /<[@#!][!&]?\w+[|>]|<at[ >]/, 'a name that a chat has turned into a mention'],
  [
    'link_replaced',
    /https?:\/\/(?:t\.co|bit\.ly|lnkd\.in|[\w.-]{1,60}\.(?:mimecast(?:protect)?\.com|sendgrid\.net|list-manage\.com))\//,
    'a link that a shortener or a mail filter has replaced',
  ],
  ['emoji', /(?<![\w:]):[a-z+][\w+-]{1,40}:/, 'an emoji that a chat has replaced by its name'],
  ['formatting', /<(?:em|strong|b|i)>/, 'marks that a chat has taken for formatting'],
  ['backslashes', /[^\s\\{[:,]"\w| "\w+"[ "]/, 'quotes whose backslashes Markdown has removed'],
];
const ADVICE = 'Ask for it again in a code fence, or as a file.';

function damageIn(text: string, reasonCode: SealFault): [string, string] | undefined {
  // The words around the message are not part of it.
  const message = text.slice(Math.max(0, text.indexOf('{')), text.lastIndexOf('}') + 1);
  const isUnreadable = reasonCode === 'not_json';
  if (isUnreadable && isCutShort(text)) {
    return ['cut_short', 'It is cut short, as when a chat limits or splits a long message.'];
  }
  const [damage, , what] =
    TRACES.find(
      ([name, trace]) => (isUnreadable || name !== 'backslashes') && trace.test(message),
    ) ?? [];
  return damage ? [damage, `It seems to hold ${what}, which cannot be undone.`] : undefined;
}

/** The error for a message that shows what happened to it. It quotes none of the message. */
export function withDamageNamed(
  reasonCode: SealFault,
  opening: string,
  text: string,
): IdclawError | undefined {
  const [damage, sentence] = damageIn(text, reasonCode) ?? [];
  if (!damage) return undefined;
  return sealError(reasonCode, `${opening} ${sentence} ${ADVICE}`, { damage });
}
