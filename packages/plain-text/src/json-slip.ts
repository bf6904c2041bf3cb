import { type ErrorCode, IdclawError, isIdclawError } from '@idclaw/error-envelope';

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g;
const FENCED = /^```(?:json)?[ \t]*\n(.*)```$/is;

const SLIPS: [RegExp, string][] = [
  [/```/, 'a code fence'],
  [/\/\/|\/\*|#/, 'a comment'],
  [/[“”']/, 'single or curly quotes'],
  [/,\s*[}\]]/, 'a comma before a closing bracket'],
  [/\b(?:NaN|Infinity|None|True|False|undefined)\b/, 'a value that JSON does not support'],
];

/**
 * Takes off the code fence that JSON often keeps when it is copied from a chat.
 *
 * @example
 * JSON.parse(unfenced(pasted));
 */
export const unfenced = (text: string): string => FENCED.exec(text.trim())?.[1] ?? text;

/**
 * Names the usual reasons why a text is not JSON, as a sentence to append to an error. It quotes
 * nothing, since the text may hold a key.
 *
 * @example
 * jsonSlip('[1,]'); // ' Line 1 has a comma before a closing bracket.'
 */
export function jsonSlip(text: string): string {
  if (!text.trim()) return ' The file is empty.';
  const bare = text.replace(STRING, '""');
  for (const [pattern, slip] of SLIPS) {
    const index = bare.search(pattern);
    if (index >= 0) return ` Line ${bare.slice(0, index).split('\n').length} has ${slip}.`;
  }
  return '';
}

/**
 * Adds the reason to an `IdclawError` which says that a text is not valid JSON. Any other error is
 * returned as it is.
 *
 * @example
 * throw withJsonSlip(error, () => text);
 */
export function withJsonSlip(error: unknown, readText: () => string): unknown {
  if (!isIdclawError(error)) return error;
  const opening = /^.* not valid JSON/.exec(error.message)?.[0];
  const slip = opening && jsonSlip(readText());
  if (!slip) return error;
  const { code, details } = error;
  return new IdclawError(code as ErrorCode, `${opening}.${slip}`, { details, cause: error });
}
