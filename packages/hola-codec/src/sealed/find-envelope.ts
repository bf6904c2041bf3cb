import {
  checkSize,
  depthChange,
  jsonTokens,
  parseExactObject,
  sealError,
  stringifyExact,
} from './exact-json.js';

const FENCE = /(?:```|~~~) ?identyclaw\s+(?=\{)/i;

/** Goes by brackets and not by the closing fence, since a payload may hold a fence of its own. */
function objectLength(text: string): number {
  let depth = 0;
  for (const token of jsonTokens(text)) {
    depth += depthChange(token[0]);
    if (depth === 0) return token.index + 1;
  }
  return text.length;
}

/** Reads an envelope that is bare JSON, or that stands in a code fence tagged `identyclaw`. */
export function findEnvelope(message: string | object): Record<string, unknown> {
  const text = typeof message === 'string' ? message : stringifyExact(message, 'message');
  checkSize(text, 'message');
  const fence = text.trimStart().startsWith('{') ? null : FENCE.exec(text);
  if (!fence) return parseExactObject(text, 'message');

  const fenced = text.slice(fence.index + fence[0].length);
  const length = objectLength(fenced);
  if (FENCE.test(fenced.slice(length))) {
    throw sealError('several_messages', 'The text holds more than one sealed message.');
  }
  return parseExactObject(fenced.slice(0, length), 'message');
}
