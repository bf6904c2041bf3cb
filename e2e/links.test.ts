import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { ROOT } from '../scripts/workspace.js';
import { scratchFolder } from '../test-support/scratch.js';

const NOT_SOURCE = ['node_modules', 'dist', '.git', '.turbo', '.idclaw'];

function pagesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.includes(entry.name) ? [] : pagesIn(path);
    return entry.name.endsWith('.md') ? [path] : [];
  });
}

const tokensOf = (page) => new MarkdownIt().parse(readFileSync(page, 'utf8'), {});

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return tokensOf(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
}

function brokenLinksOf(page) {
  return tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((link) => link !== null && !URL.canParse(link))
    .filter((link) => {
      const [path, anchor] = link.split('#').map(decodeURIComponent);
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
}

it('every relative link in the Markdown files leads to a file, and to its heading', () => {
  const pages = pagesIn(ROOT);
  expect(pages).toContain(join(ROOT, 'docs/skills.md'));
  const broken = pages.flatMap((page) =>
    brokenLinksOf(page).map((link) => `${relative(ROOT, page)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('a missing page, picture or heading is found', () => {
  const page = join(scratchFolder(), 'page.md');
  const good = '[a](#the-mcp-route) [b](page.md#the-mcp-route) [c](https://example.com) `[d](e)`';
  writeFileSync(page, `# The \`/mcp\` route\n\n${good} [f](no.md) ![g](no.png) [h](page.md#no)`);
  expect(brokenLinksOf(page)).toEqual(['no.md', 'no.png', 'page.md#no']);
});
