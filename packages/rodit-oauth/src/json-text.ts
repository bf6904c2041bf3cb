import { jsonSlip, unfenced } from '@idclaw/plain-text';

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")\s*(:)?|[{}]/g;

/** `JSON.parse` keeps the last of two equal names, and so would drop an entry in silence. */
function lineOfRepeatedName(json: string): number | undefined {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: quoted = '', 2: colon, index } of json.matchAll(TOKEN)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon) {
      const name = JSON.parse(quoted);
      if (open.at(-1)?.has(name)) return json.slice(0, index).split('\n').length;
      open.at(-1)?.add(name);
    }
  }
  return undefined;
}

/** Parses JSON that a person has edited. A problem never quotes it, since it may hold a key. */
export function parseJsonText(text: string, fail: (problem: string) => Error): unknown {
  const json = unfenced(text).trim();
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw fail(`is not valid JSON.${jsonSlip(text)}`);
  }
  const line = lineOfRepeatedName(text);
  if (line) throw fail(`repeats a name on line ${line}. Merge the two entries.`);
  return value;
}
