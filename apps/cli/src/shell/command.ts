import type { Configured } from './configured.js';

/** One line for a person. Whatever it holds is made printable before it is shown. */
export type Line = string | { tone: 'good' | 'bad' | 'warning' | 'quiet'; text: string };

/** What a command found. `json` is printed under `--json`, and otherwise `lines` are. */
export interface Outcome {
  json: unknown;
  lines: Line[];
  /** Exit with 1: the answer is no. */
  refused?: boolean;
}

/** What a command may use of the process. */
export interface Shell extends Configured {
  /** Writes to standard error: progress, warnings and all else that is no result. */
  tell(...lines: Line[]): void;
  /** Prints a result now, for a command that goes on running. */
  show(outcome: Outcome): void;
  /** Adds a step to run when the command has ended, however it ends. */
  onExit(step: () => unknown): void;
}

export interface Command<Options = never> {
  /** For the command's own help, after its summary. */
  details?: string;
  /** In commander's syntax, each with its help: `{ '[line]': '…' }`. */
  arguments?: Record<string, string>;
  /** Likewise: `{ '--to <id>': '…' }`. `--json` is added to every command. */
  options?: Record<string, string>;
  /** The options that may be given several times, and come as a list. */
  repeatable?: string[];
  /** It works on a server's own settings, so a `.env` file that cannot be read stops it. */
  usesServerSettings?: boolean;
  examples: string[];
  run(shell: Shell, options: Options, ...args: never[]): Promise<Outcome | undefined>;
}

/** Commands by their words, such as `hola sign`. Each is loaded only when it is asked for. */
export interface CommandGroup {
  title: string;
  commands: Record<string, [summary: string, load: () => Promise<{ command: Command }>]>;
}
