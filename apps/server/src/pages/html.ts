import { escapeHtml, printable } from '@idclaw/plain-text';

const MARKUP = Symbol('markup');

/** Markup that is safe to send. No data can pass for it, since JSON cannot hold a symbol. */
export interface Html {
  readonly [MARKUP]: string;
}

type Part = Html | string | number | false | null | undefined | readonly Part[];

export function markupOf(part: Part): string {
  if (part === false || part === null || part === undefined) return '';
  if (typeof part !== 'object') return escapeHtml(String(part));
  return MARKUP in part ? part[MARKUP] : part.map(markupOf).join('');
}

/** Only for what a renderer that does its own escaping has made. */
export const trusted = (markup: string): Html => ({ [MARKUP]: markup });

/** A template whose values are escaped, unless they are templates too. Quote every attribute. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return trusted(strings.map((text, index) => text + markupOf(parts[index])).join(''));
}

/** Other people's words: direction overrides are spelled out, and nothing reorders its neighbours. */
export const foreign = (text: string) => html`<bdi>${printable(text)}</bdi>`;
