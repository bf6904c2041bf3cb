import { GROUPS } from './commands/groups.js';
import { runProgram } from './shell/program.js';

process.exitCode = await runProgram(GROUPS, process.argv.slice(2));
