import { readFileSync } from 'node:fs';
import { ERROR_STATUS, IdclawError, toEnvelope } from '@idclaw/error-envelope';
import { SETTINGS } from '@idclaw/server/settings';
import { expect, test } from 'vitest';
import { GROUPS } from '../apps/cli/src/commands/groups.js';
import { describeFailure } from '../apps/cli/src/shell/failure.js';

const page = (name) => readFileSync(new URL(`../docs/${name}.md`, import.meta.url), 'utf8');

/** The cells of each table row that opens with a name in capitals, sorted by that name. */
function rowsOf(name) {
  const rows = page(name).match(/^\| `[A-Z][A-Z\d_]+` .*/gm) ?? [];
  const cells = rows.map((row) => row.replace(/^\| | \|$/g, '').split(/ +\| +/));
  return cells.sort(([a], [b]) => (a.slice(1, -1) < b.slice(1, -1) ? -1 : 1));
}

const sorted = (table) => Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1));
const someWords = expect.stringMatching(/\w+ \S/);

test('settings.md has every setting once, with its default, and no other', () => {
  const expected = sorted(SETTINGS).map(([name, { fallback }]) => [
    `\`${name}\``,
    // A default that is absent or worked out is told in words.
    fallback ? `\`${fallback}\`` : expect.stringMatching(/^[a-z]/),
    someWords,
  ]);
  expect(rowsOf('settings')).toEqual(expected);
});

test('errors.md has every code once, with its status, and no other', () => {
  const expected = sorted(ERROR_STATUS).map(([code, status]) => [
    `\`${code}\``,
    String(status),
    someWords,
  ]);
  expect(rowsOf('errors')).toEqual(expected);
});

test('errors.md shows the envelope as it is written', () => {
  const shown = JSON.parse(/```json\n(.*?)```/s.exec(page('errors'))[1]);
  const { code, message, details } = shown.error;
  const error = new IdclawError(code, message, { details });
  expect(toEnvelope(error, shown.requestId, Date.parse(shown.timestamp)).body).toEqual(shown);
});

test('cli.md names exactly the errors that exit with 1', () => {
  const sentence = /^These \[errors\].*?\n\n/ms.exec(page('cli'))[0];
  const patterns = [...sentence.matchAll(/`([A-Z_*]+)`/g)].map(
    ([, name]) => new RegExp(`^${name.replace('*', '.*')}$`),
  );
  const codes = Object.keys(ERROR_STATUS);
  const named = codes.filter((code) => patterns.some((pattern) => pattern.test(code)));
  const refusals = codes.filter(
    (code) => describeFailure(new IdclawError(code, '')).exitCode === 1,
  );
  expect(named).toEqual(refusals);
});

const prose = (text) =>
  text
    .split(/("idclaw [^"]+"|(?<![\w-])--[a-z][a-z-]*|\b[A-Z]+(?:_[A-Z\d]+)+\b|<[\w-]+>)/)
    .map((part, index) =>
      index % 2 ? `\`${part.replaceAll('"', '')}\`` : part.replace(/[*<[\\]/g, '\\$&'),
    )
    .join('');

/** Padded as Biome pads a table, so that formatting leaves the page as it is. */
function table(rows) {
  const cells = rows.map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  const widths = cells[0].map((_, index) => Math.max(...cells.map((row) => row[index].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return cells
    .map((row) => `| ${row.map((cell, index) => cell.padEnd(widths[index])).join(' | ')} |`)
    .join('\n');
}

async function describeCommand([name, [summary, load]]) {
  const { details, arguments: args = {}, options = {}, examples } = (await load()).command;
  const rows = Object.entries({ ...args, ...options }).map(([form, help]) => [
    `\`${form}\``,
    prose(help),
  ]);
  return [
    `### \`${[name, ...Object.keys(args)].join(' ')}\``,
    prose([`${summary}.`, details].filter(Boolean).join(' ')),
    ...(rows.length > 0 ? [table([['Takes', 'Meaning'], ...rows])] : []),
    ['```sh', ...examples, '```'].join('\n'),
  ];
}

test('cli.md ends with the command table; `vitest -u` renews it', async () => {
  const [opening] = /^.*^<!-- .* -->$/ms.exec(page('cli'));
  const blocks = [opening];
  for (const { title, commands } of GROUPS) {
    const described = await Promise.all(Object.entries(commands).map(describeCommand));
    blocks.push(`## ${title}`, ...described.flat());
  }
  await expect(`${blocks.join('\n\n')}\n`).toMatchFileSnapshot('../docs/cli.md');
});
