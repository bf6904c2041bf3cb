const STOP_DEADLINE_MS = 9000;
const LAST_WORDS_MS = 250;
const PARENT_CHECK_MS = 250;

const exitIn = (milliseconds: number) => setTimeout(() => process.exit(), milliseconds).unref();

/** npm signals the shell that it runs a command in, and some shells then end without passing it on. */
function watchNpmShell(stop: () => void): void {
  const script = process.env.npm_lifecycle_script ?? '';
  // npx gives the bare name. A script that ends in & means the server to outlive its shell.
  const isWaitedFor = /^['"]?idclaw['"]?$|\bidclaw(\.js)? serve\b[^&]*$/.test(script);
  if (!isWaitedFor) return;
  const shell = process.ppid;
  setInterval(() => process.ppid !== shell && stop(), PARENT_CHECK_MS).unref();
}

/** Resolves on SIGTERM or SIGINT. The process then ends within 10 s, whatever still hangs. */
export async function whenAskedToStop(): Promise<void> {
  await new Promise<void>((stop) => {
    // Listeners stay, because npm passes on a signal that the terminal has sent to both.
    process.on('SIGTERM', stop).on('SIGINT', stop);
    watchNpmShell(stop);
  });
  exitIn(STOP_DEADLINE_MS);
}

/** For when all is closed: a read that nobody waits for any more must not keep the process. */
export function exitSoon(): void {
  exitIn(LAST_WORDS_MS);
}
