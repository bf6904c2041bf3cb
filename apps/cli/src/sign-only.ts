import { command } from './commands/lines/hola-sign.js';
import type { CommandGroup } from './shell/command.js';
import { runProgram } from './shell/program.js';

// Not taken from the group of lines, whose other commands would come into this bundle with it.
const commands: CommandGroup['commands'] = {
  'hola sign': ['Sign a HOLA line, with no network', async () => ({ command })],
};

process.exitCode = await runProgram([{ title: '', commands }], process.argv.slice(2));
