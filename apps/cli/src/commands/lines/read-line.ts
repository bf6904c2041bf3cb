import { findHola } from '@idclaw/hola-codec';
import { readInput } from '../../shell/input.js';

export const LINE_ARGUMENT = {
  '[line]': 'the line, or a message that holds it (default: standard input)',
};

export async function readLine(argument: string | undefined): Promise<string> {
  const isPiped = argument === undefined || argument === '-';
  return findHola(isPiped ? await readInput(argument, 'a HOLA line') : argument);
}
