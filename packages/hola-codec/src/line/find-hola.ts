import { repairPlan } from '../repair/plans.js';
import { readingsOf } from '../repair/readings.js';
import { decodeBase32 } from '../verify/base32.js';
import { prefixFault } from './check-shape.js';
import { fault, faultError } from './fault.js';
import { isSignedBy } from './is-signed-by.js';
import { lintHola, parseHola } from './parse-hola.js';
import { NONCES_PER_READING, searchLines } from './search-lines.js';
import { isOverTextLimit } from './text-limit.js';
import { unquote } from './unquote.js';

const PLAIN = /^[\w/:.=+-]*$/;
const LINK_FOR_MARKER = /\/[0-9a-f]{32}\/[<[]?https?:\/\/(?!api\.identyclaw\.com)/i;
const MAX_DOUBTFUL = 8;
/** A line needs few repairs, and each reading costs a search however short the text is. */
const MAX_READINGS = 48;

/** The search joins broken lines itself. This is for breaks that a renderer has made spaces of. */
const spacesAsBreaks = (text: string) => [text.replace(/(?<=[\w/:.=-]) (?=[\w/:.=-])/g, '\n')];

/** The checksum misses some damage to a name, such as any backslash. A subagent's key does not. */
function isBeyondDoubt(line: string): boolean {
  const hola = parseHola(line);
  const key = hola.subagent && decodeBase32(hola.subagent.publicKey);
  return PLAIN.test(line) || !key || isSignedBy(hola, key);
}

function onlyOne([line, other]: readonly string[]): string | undefined {
  if (other === undefined) return line;
  const message = 'The text holds two different HOLA lines.';
  throw faultError(fault('several_lines', 'line', message, 'Send only the one to verify.'));
}

function wellFormedLine(text: string, asSent: string[]): string | undefined {
  const doubtful = new Set<string>();
  let left = MAX_READINGS;
  for (const reading of readingsOf(text, repairPlan(/hola\//i, spacesAsBreaks))) {
    if (left-- === 0) break;
    const lines = reading.repairs ? searchLines(reading.text, NONCES_PER_READING).lines : asSent;
    const line = lines.some(lintHola) ? undefined : onlyOne(lines);
    if (line === undefined || doubtful.has(line)) continue;
    if (isBeyondDoubt(line)) return line;
    if (doubtful.add(line).size === MAX_DOUBTFUL) break;
  }
  return [...doubtful][0];
}

/** With no whole line in sight, the likeliest attempt lets the parser say what is wrong with it. */
function nearestAttempt(text: string): string {
  const attempt = /hola\/[^\n`"]{0,600}/i.exec(text)?.[0];
  if (attempt) return attempt.replace(/(\/[a-z])[.,;:!?')\s][^/]*$/i, '$1');
  throw faultError({ ...prefixFault(text), message: 'The text holds no HOLA line.' });
}

/**
 * Finds the one line in a chat message or an e-mail, undoing quoting, wrapping, links, markup and
 * mail encodings. It throws if there is none, if there are two different ones, or if the text is
 * over 1 MB. What it returns is unverified, and may be malformed.
 *
 * @example
 * const result = await verifyHola(findHola(message.text), verifier);
 */
export function findHola(text: string): string {
  if (isOverTextLimit(text)) {
    const hint = 'Send only the part that holds the line.';
    throw faultError(fault('text_too_long', 'line', 'The text is over 1 MB.', hint));
  }
  const { lines, unmarked } = lintHola(text) ? searchLines(text) : { lines: [text.trim()] };
  const whole = wellFormedLine(text, lines);
  if (whole) return whole;

  const plain = unquote(text);
  if (lines.length === 0 && LINK_FOR_MARKER.test(plain)) {
    const message = 'A link shortener or a mail filter has replaced the end of the line.';
    const hint = 'Ask for it again in a code block or an attachment, where links are left alone.';
    throw faultError(fault('invalid_format', 'line', message, hint));
  }
  return onlyOne(lines) ?? unmarked ?? nearestAttempt(plain);
}
