import { SCHEMA } from './envelope.js';
import { depthChange, jsonTokens, sealError } from './exact-json.js';

const FENCE = /(?:```|~~~) ?identyclaw\s+(?=\{)/i;
const MAX_UNCLOSED = 3;

const several = () => sealError('several_messages', 'The text holds more than one sealed message.');

export const looksLikeEnvelope = (text: string): boolean =>
  text.includes(SCHEMA) || (text.includes('"hola"') && text.includes('"task"'));

/** Goes by brackets and not by the closing fence, since a payload may hold a fence of its own. */
function objectAt(text: string): string | undefined {
  let depth = 0;
  for (const token of jsonTokens(text)) {
    depth += depthChange(token[0]);
    if (depth === 0) return text.slice(0, token.index + 1);
  }
  return undefined;
}

function amongText(text: string): string | undefined {
  const start = /\{\s*"/g;
  let found: string | undefined;
  let unclosed = 0;
  for (let at = start.exec(text); at && unclosed < MAX_UNCLOSED; at = start.exec(text)) {
    const object = objectAt(text.slice(at.index));
    if (object === undefined) {
      unclosed++;
      continue;
    }
    start.lastIndex = at.index + object.length;
    if (!looksLikeEnvelope(object)) continue;
    if (found) throw several();
    found = object;
  }
  return found;
}

/** Whether a message lacks its start, or ends before its line does. */
export function isCutShort(text: string): boolean {
  const marker = text.search(/IDENTYCLAW\.COM/i);
  return !text.includes(SCHEMA) || marker < 0 || text.lastIndexOf('}') < marker;
}

/** Finds an envelope's JSON as it stands: in a fence tagged `identyclaw`, bare, or among other text. */
export function locateEnvelope(text: string): string {
  const fence = text.trimStart().startsWith('{') ? null : FENCE.exec(text);
  const fenced = fence ? text.slice(fence.index + fence[0].length) : '';
  // A fence with escaped quotes after it stands inside a string of the envelope.
  if (!fence || fenced.startsWith('{\\')) return amongText(text) ?? text;

  const object = objectAt(fenced) ?? fenced;
  if (FENCE.test(fenced.slice(object.length))) throw several();
  return object;
}
