import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { LazyAgent } from '@idclaw/agent';
import { agentTools, callTool, withoutNullArguments } from '@idclaw/agent-tools';
import { INSTRUCTIONS } from '@idclaw/agent-tools/wording';
import { projectVersion } from '@idclaw/server/project-files';
import { McpServer } from '@modelcontextprotocol/server';
import { StdioServerTransport, serveStdio } from '@modelcontextprotocol/server/stdio';
import type { Shell } from '../shell/command.js';
import { describeFailure } from '../shell/failure.js';
import { warning } from '../shell/output.js';

function createServer(agent: LazyAgent, running: Set<Promise<unknown>>): McpServer {
  const server = new McpServer(
    { name: 'idclaw-agent', version: projectVersion() },
    { instructions: INSTRUCTIONS.agent, capabilities: { tools: { listChanged: false } } },
  );
  for (const tool of agentTools(agent)) {
    server.registerTool(tool.name, tool, (input) => {
      const call = callTool(tool, input, (error) => describeFailure(error).json).finally(() =>
        running.delete(call),
      );
      running.add(call);
      return call;
    });
  }
  return server;
}

/** Speaks MCP on standard input and output, until the input ends or a signal comes. */
export async function serveTools(shell: Shell, agent: LazyAgent): Promise<void> {
  // The SDK drops the calls in flight when its input ends, and those may have spent a nonce.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  const running = new Set<Promise<unknown>>();
  const transport = new StdioServerTransport(input);
  const connection = serveStdio(() => createServer(agent, running), {
    transport,
    onerror: ({ message }) => shell.tell(warning(`warning: ${message.split('\n', 1)[0]}`)),
  });
  const { onmessage } = transport;
  transport.onmessage = (message) => onmessage?.(withoutNullArguments(message));

  await new Promise<void>((stop) => {
    const { onclose } = transport;
    transport.onclose = () => stop(onclose?.());
    process.stdin.on('end', stop).on('error', () => stop());
    process.on('SIGTERM', () => stop()).on('SIGINT', () => stop());
  });
  process.stdin.destroy();
  // One turn lets the last calls start, and another lets their answers out.
  await setImmediate();
  await Promise.all(running);
  await setImmediate();
  await connection.close();
}
