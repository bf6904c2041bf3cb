import { explainHola } from '@idclaw/hola-codec';
import type { Command, Line } from '../../shell/command.js';
import { bad, quiet, warning } from '../../shell/output.js';
import { LINE_ARGUMENT, readLine } from './read-line.js';

const LABEL_WIDTH = 11;

export const command: Command<object> = {
  details: 'It only checks the format, not who sent the line.',
  arguments: LINE_ARGUMENT,
  examples: ['idclaw hola sign --as scout | idclaw hola inspect'],
  async run(_shell, _options, text?: string) {
    const explanation = explainHola(await readLine(text));
    const { fields, fault } = explanation;
    const indent = ' '.repeat(LABEL_WIDTH);
    const lines: Line[] = fields.flatMap(({ name, value, meaning, problem }) => [
      name.padEnd(LABEL_WIDTH) + value,
      quiet(indent + meaning),
      ...(problem ? [warning(`${indent}Problem: ${problem}`)] : []),
    ]);
    const closing = fault
      ? [bad(`malformed (${fault.reasonCode}): ${fault.message}`), `  ${fault.hint}`]
      : ['The format is correct. Only "idclaw hola verify" shows who signed it.'];
    return { json: explanation, lines: [...lines, ...closing], refused: fault !== null };
  },
};
