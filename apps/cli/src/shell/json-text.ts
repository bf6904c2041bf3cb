import { type ErrorCode, IdclawError, isIdclawError } from '@idclaw/error-envelope';

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g;
const FENCED = /^```(?:json)?[ \t]*\n(.*)```$/is;

const SLIPS: [RegExp, string][] = [
  [/```/, 'a code fence'],
  [/\/\/|\/\*|#/, 'a comment'],
  [/[“”']/, 'single or curly quotes'],
  [/,\s*[}\]]/, 'a comma before a closing bracket'],
  [/\b(?:NaN|Infinity|None|True|False|undefined)\b/, 'a value that JSON has no word for'],
];

/** JSON that was copied from a chat often keeps the fence around it. */
export const unfenced = (text: string) => FENCED.exec(text.trim())?.[1] ?? text;

/** Names the usual reasons why a text is no JSON. It quotes nothing: the text may hold a key. */
export function jsonSlip(text: string): string {
  if (!text.trim()) return ' The file is empty.';
  const bare = text.replace(STRING, '""');
  for (const [pattern, slip] of SLIPS) {
    const index = bare.search(pattern);
    if (index >= 0) return ` Line ${bare.slice(0, index).split('\n').length} has ${slip}.`;
  }
  return '';
}

/** Adds the reason to a package's error that a text is no JSON. Any other error is left as it is. */
export function withJsonSlip(error: unknown, readText: () => string): unknown {
  if (!isIdclawError(error)) return error;
  const opening = /^.* not valid JSON/.exec(error.message)?.[0];
  const slip = opening && jsonSlip(readText());
  if (!slip) return error;
  const { code, details } = error;
  return new IdclawError(code as ErrorCode, `${opening}.${slip}`, { details, cause: error });
}
