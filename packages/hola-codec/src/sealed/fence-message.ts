import { isOverTextLimit } from '../line/text-limit.js';
import type { SealedMessage } from './envelope.js';
import { checkSize, stringifyExact } from './exact-json.js';

// Escapes that Markdown would strip, the second of two spaces, and what chats rewrite or insert.
const FRAGILE =
  /\\["\\]|`|(?<= ) |(?! )[\p{Z}\p{Cf}\p{Pi}\p{Pf}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}„‚–—…]|\ufe0f/gu;

const escaped = (found: string) =>
  found
    .replace(/^\\/, '')
    .replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * Writes a message in a code fence, for a chat or an e-mail. Backticks, at which other readers end
 * the fence, and characters that chats change are written as JSON escapes, which leaves the seal as
 * it is.
 *
 * @example
 * await chat.send(fenceMessage(await sealMessage(task, credentials, { recipient })));
 */
export function fenceMessage(message: SealedMessage): string {
  const fenced = (json: string) => `\`\`\`identyclaw\n${json}\n\`\`\``;
  const json = stringifyExact(message, 'message');
  const sturdy = fenced(json.replace(FRAGILE, escaped));
  if (!isOverTextLimit(sturdy)) return sturdy;
  const short = fenced(json.replace(/`/g, escaped));
  checkSize(short, 'fenced message');
  return short;
}
