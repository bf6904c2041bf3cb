import { setImmediate, setTimeout } from 'node:timers/promises';
import { type BridgeOptions, startBridge } from '@idclaw/mcp-bridge';
import type { Shell } from '../shell/command.js';
import { warning } from '../shell/output.js';
import { openStdio, untilHostLeaves, untilSignal } from './stdio.js';

const LAST_ANSWERS_MS = 30_000;

/** Relays standard input and output, until the input ends or a signal comes. */
export async function serveBridge(shell: Shell, remote: BridgeOptions): Promise<void> {
  const transport = openStdio(shell);
  const signalled = untilSignal();
  const bridge = await startBridge(transport, {
    ...remote,
    onWarning: (message) => shell.tell(warning(`warning: ${message.split('\n', 1)[0]}`)),
  });
  await Promise.race([untilHostLeaves(transport), signalled]);
  process.stdin.destroy();
  // One turn lets the last messages in.
  await setImmediate();
  await Promise.race([bridge.settled(), signalled, setTimeout(LAST_ANSWERS_MS, 0, { ref: false })]);
  await bridge.close();
}
