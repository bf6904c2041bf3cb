import { printable } from '@idclaw/plain-text';
import { type DestinationStream, type Logger, pino } from 'pino';
import { openLogOutput } from './log-output.js';

export type { Logger };

const MAX_CAUSES = 5;

/** The messages along an error's causes. Its other fields could hold a request or a secret. */
export function causesOf(error: unknown): string[] {
  const causes: string[] = [];
  for (let at = error; at instanceof Error && causes.length < MAX_CAUSES; at = at.cause) {
    causes.push(`${at.name}: ${at.message}`);
  }
  return causes;
}

function readable(line: string): string {
  const { time, level, msg, ...fields } = JSON.parse(line);
  const pairs = Object.entries(fields).map(
    ([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  const clock = new Date(time).toTimeString().slice(0, 8);
  return `${printable([clock, level.padEnd(5), msg, ...pairs].join(' '))}\n`;
}

function standardError(): DestinationStream {
  const { write } = openLogOutput();
  return process.stderr.isTTY ? { write: (line) => write(readable(line)) } : { write };
}

/** JSON lines, or plain ones on a terminal. */
export function createLogger(level: string, destination?: DestinationStream): Logger {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, base: null, formatters }, destination ?? standardError());
}
