import { existsSync } from 'node:fs';
import { findHola } from '@idclaw/hola-codec';
import { usageError } from '../../shell/failure.js';
import { readInput } from '../../shell/input.js';

export const LINE_ARGUMENT = {
  '[line]': 'the line, or a message that holds it (default: standard input)',
};

/** The whole text that holds the line. */
export async function readLineText(argument: string | undefined): Promise<string> {
  if (argument === undefined || argument === '-') {
    return readInput(argument, 'a HOLA line', 'HOLA_VALIDATION_FAILED');
  }
  // The argument may be a peer's text, so it never chooses a file to read.
  if (!/hola\//i.test(argument) && existsSync(argument)) {
    throw usageError(`This takes the line itself. To read a file, write: < ${argument}`);
  }
  return argument;
}

export const readLine = async (argument: string | undefined) =>
  findHola(await readLineText(argument));
