import { PassThrough } from 'node:stream';
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import type { Shell } from '../shell/command.js';

/** The SDK's transport drops the calls in flight when its input ends, so it is never shown the end. */
export function openStdio(shell: Shell): StdioServerTransport {
  if (process.stdin.isTTY) shell.tell('Waiting for an MCP host. Ctrl-D ends it.');
  return new StdioServerTransport(process.stdin.pipe(new PassThrough(), { end: false }));
}

export const untilSignal = () =>
  new Promise<'signal'>((stop) => {
    process.on('SIGTERM', () => stop('signal')).on('SIGINT', () => stop('signal'));
  });

/** Resolves when the input ends or the transport closes. Call it once the transport is connected. */
export function untilHostLeaves(transport: StdioServerTransport): Promise<void> {
  return new Promise((stop) => {
    const { onclose } = transport;
    transport.onclose = () => stop(onclose?.());
    if (process.stdin.readableEnded) stop();
    process.stdin.on('end', stop).on('error', () => stop());
  });
}
