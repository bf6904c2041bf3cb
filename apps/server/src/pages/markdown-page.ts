import MarkdownIt from 'markdown-it';
import { html, trusted } from './html.js';
import type { Page } from './layout.js';

/** Raw HTML stays text, and markdown-it refuses links that would run a script. */
export function markdownPage(title: string, markdown: string): Page {
  const renderer = new MarkdownIt({ html: false });
  const tokens = renderer.parse(markdown, {});
  // A column's alignment comes as an inline style, which the Content-Security-Policy forbids.
  for (const token of tokens) {
    const side = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
    if (side) token.attrs = [['class', `align-${side}`]];
  }
  const body = trusted(renderer.renderer.render(tokens, renderer.options, {}));
  return {
    title,
    styles: ['/assets/prose.css'],
    main: html`<article class="prose">${body}</article>`,
  };
}
