const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** Drops quote marks, blank lines, invisible characters and the spaces at each line's ends. */
export function unquote(text: string): string {
  const bare: string[] = [];
  let quoting = '';
  let isInLink = false;
  for (const line of text
    .replace(INVISIBLE, '')
    .replaceAll('&gt;', '>')
    .split(/[\r\n]/)) {
    const marks = /^[>\s]*/.exec(line)?.[0] ?? '';
    // A wrap can put a link's closing bracket first on a line, where it looks like one more mark.
    const closesLink: boolean = isInLink && marks.startsWith(`${quoting}>`);
    const rest: string = line.slice((closesLink ? quoting : marks).length).trimEnd();
    if (rest === '') continue;
    bare.push(rest);
    if (!closesLink) quoting = marks;
    if (/[<>]/.test(rest)) isInLink = rest.lastIndexOf('<') > rest.lastIndexOf('>');
  }
  return bare.join('\n');
}
