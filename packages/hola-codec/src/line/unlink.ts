/** A pattern for the text, with a line break allowed after each character. */
const wrapped = (text: string) => [...text].map((character) => `[${character}]\\n?`).join('');

const SCHEME = `${wrapped('http')}(?:s\\n?)?${wrapped('://')}`;

/** How chat and mail programs write the marker, and what follows it, once they take it for a URL. */
const LINK_FORMS = [
  `^<\\n?${SCHEME}[^|>]*\\|([^>]*)>`,
  `^<\\n?${SCHEME}([^>]*)>`,
  '^\\[([^\\]]*)\\]\\n?\\([^)]*\\)',
  '^<\\n?a\\s[^>]*>([^<]*)<[/a\\n]*>',
  `^${SCHEME}()`,
  `^([^/<(]{1,40}?)\\s?[<(]\\n?${SCHEME}[^>)]*[>)]`,
].map((pattern) => new RegExp(pattern, 'i'));

/** Replaces a link at the start of the text by the text that it shows. */
export function unlink(text: string): string {
  return LINK_FORMS.reduce((plain, form) => plain.replace(form, '$1'), text);
}
