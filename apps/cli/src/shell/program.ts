import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expandHome } from '@idclaw/near-keys/files';
import { projectVersion } from '@idclaw/server/project-files';
import type { Command as Parser } from 'commander';
import type { Command, CommandGroup } from './command.js';
import { EXIT, refuseKeyAsName, usageError } from './failure.js';
import { columns } from './output.js';
import { reportFailure, runCommand } from './run-command.js';

// To import CommonJS, Node would first start a parser that looks for its exports.
const commander: typeof import('commander') = createRequire(import.meta.url)('commander');

const EXIT_CODES = 'Exit codes: 0 success, 1 refused, 2 error.';

function overview(groups: readonly CommandGroup[]): string {
  const entries = groups.flatMap(({ commands }) => Object.entries(commands));
  const rows = columns(entries.map(([words, [summary]]) => [`  ${words}`, summary]));
  const listing = groups.flatMap(({ title, commands }) => [
    `${title}:`,
    ...rows.splice(0, Object.keys(commands).length),
    '',
  ]);
  const example = '  idclaw hola sign --as scout | idclaw hola verify --as scribe';
  const closing = `"idclaw <command> --help" tells more. ${EXIT_CODES}`;
  return [
    'Usage: idclaw <command> [options]',
    '',
    ...listing,
    'Example:',
    example,
    '',
    closing,
    '',
  ].join('\n');
}

function readPath(typed: string): string {
  const path = expandHome(typed);
  if (!existsSync(path)) refuseKeyAsName(path);
  return path;
}

/** A value is read by its placeholder, so that no command can forget `~`, or name a file by a key. */
const readerFor = (syntax: string) =>
  /[<[](file|folder)[>\]]$/.test(syntax) ? readPath : (typed: string) => typed;

function declare(parser: Parser, command: Command, summary: string): void {
  parser.description([`${summary}.`, command.details].filter(Boolean).join(' '));
  for (const [name, help] of Object.entries(command.arguments ?? {})) {
    // A list of values would be folded into its last by a reader.
    if (name.includes('...')) parser.argument(name, help);
    else parser.argument(name, help, readerFor(name));
  }
  for (const [flags, help] of Object.entries(command.options ?? {})) {
    if (command.repeatable?.some((flag) => flags.startsWith(`${flag} `))) {
      parser.option(flags, help, (value, earlier: string[] = []) => [...earlier, value]);
    } else {
      parser.option(flags, help, readerFor(flags));
    }
  }
  parser.option('--json', 'print the result as JSON');
  const examples = command.examples.map((example) => `  ${example}`).join('\n');
  parser.addHelpText('after', `\nExample:\n${examples}\n\n${EXIT_CODES}`);
}

function parserFor(root: Parser, words: string[]): Parser {
  return words.reduce(
    (parent, word) =>
      parent.commands.find((child) => child.name() === word) ?? parent.command(word),
    root,
  );
}

/** A reader that has left, as `head` does, changes nothing about the result. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') process.exit(EXIT.unknown);
}

/** Takes `help seal` and `--json seal` as the commands that they mean. */
function inUsualOrder(argv: string[]): string[] {
  const [first, ...rest] = argv;
  if (first !== 'help' && first !== '--json') return argv;
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
  return [...rest.slice(0, end), first === 'help' ? '--help' : first, ...rest.slice(end)];
}

/**
 * commander corrects a misspelt word, but not a missing one, as in `verify` for `hola verify`. And it
 * would answer `nonsense --help` with a yes.
 */
function refuseUnknown(names: string[], [first, ...rest]: string[]): void {
  if (first === undefined || first.startsWith('-')) return;
  if (names.some((name) => name.split(' ')[0] === first)) return;
  const meant = names.filter((name) => name.endsWith(` ${first}`));
  const unknown = `unknown command '${first}'.`;
  if (meant.length > 0) throw usageError(`${unknown} Did you mean ${meant.join(' or ')}?`);
  if (rest.includes('--help') || rest.includes('-h')) {
    throw usageError(`${unknown} "idclaw --help" lists them.`);
  }
}

/** Parses the command line, loads the one command that it names, runs it, and gives the exit code. */
export async function runProgram(groups: readonly CommandGroup[], argv: string[]): Promise<number> {
  process.stdout.on('error', ignoreClosedPipe);
  process.stderr.on('error', ignoreClosedPipe);
  const args = inUsualOrder(argv);
  const entries = groups.flatMap(({ commands }) => Object.entries(commands));
  const root = new commander.Command('idclaw').exitOverride().configureOutput({ outputError() {} });
  root.enablePositionalOptions().helpCommand(false).version(projectVersion());
  root.helpInformation = () => overview(groups);

  let exitCode: number = EXIT.yes;
  try {
    const names = entries.map(([name]) => name);
    refuseUnknown(names, args);
    for (const [name, [summary, load]] of entries) {
      const words = name.split(' ');
      const parser = parserFor(root, words).summary(summary);
      if (!words.every((word, index) => args[index] === word)) continue;
      const { command } = await load();
      declare(parser, command, summary);
      parser.action(async () => {
        exitCode = await runCommand(command, parser.opts(), parser.processedArgs);
      });
    }
    await root.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof commander.CommanderError))
      return reportFailure(error, args.includes('--json'));
    if (error.exitCode === 0) return EXIT.yes;
    if (error.code === 'commander.help') return EXIT.unknown;
    const mistake = error.message
      .replace(/^error: /, '')
      .replace(/\n\((Did you mean .*)\)$/, '. $1')
      .replace(/(?<![.?])$/, '.');
    return reportFailure(usageError(`${mistake} See --help.`), args.includes('--json'));
  }
}
