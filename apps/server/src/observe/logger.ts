import { printable } from '@idclaw/plain-text';
import { type DestinationStream, type Logger, pino } from 'pino';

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

/** Written in batches and off the main thread. Past 8 MB unread, lines are dropped. */
function standardError(): DestinationStream {
  const options = {
    dest: 2,
    sync: false,
    minLength: 8192,
    maxLength: 8_000_000,
    periodicFlush: 100,
  };
  const stream = pino.destination(options);
  // A full disk under the log must not stop the server.
  stream.on('error', () => {});
  return process.stderr.isTTY ? { write: (line) => stream.write(readable(line)) } : stream;
}

/** JSON lines, or plain ones on a terminal. */
export function createLogger(level: string, destination?: DestinationStream): Logger {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, base: null, formatters }, destination ?? standardError());
}
