import { withEnvFile } from '@idclaw/server/settings';
import type { Command, Outcome, Shell } from './command.js';
import { configured } from './configured.js';
import { describeFailure, EXIT } from './failure.js';
import { jsonLines, writeLines } from './output.js';

export function reportFailure(error: unknown, asJson: boolean): number {
  const { exitCode, line, json } = describeFailure(error, process.argv.slice(2));
  writeLines(process.stderr, [line]);
  if (asJson) writeLines(process.stdout, jsonLines(json));
  return exitCode;
}

/** Runs a command, prints what it found or why it failed, and gives the exit code. */
export async function runCommand(
  command: Command,
  options: { json?: boolean; as?: string },
  args: unknown[],
) {
  const exitSteps: (() => unknown)[] = [];
  const show = ({ json, lines }: Outcome) =>
    writeLines(process.stdout, options.json ? jsonLines(json) : lines);
  try {
    const environment = await withEnvFile(process.env, '.env', {
      mayBeForeign: !command.usesServerSettings,
    });
    const shell: Shell = {
      ...configured(environment),
      keyName: options.as,
      tell: (...lines) => writeLines(process.stderr, lines),
      show,
      onExit: (step) => exitSteps.unshift(step),
    };
    const outcome = await command.run(shell, options as never, ...(args as never[]));
    if (outcome) show(outcome);
    return outcome?.refused ? EXIT.refused : EXIT.yes;
  } catch (error) {
    return reportFailure(error, options.json === true);
  } finally {
    // The result stands, whether or not tidying up after it works.
    for (const step of exitSteps) await Promise.allSettled([Promise.resolve().then(step)]);
  }
}
