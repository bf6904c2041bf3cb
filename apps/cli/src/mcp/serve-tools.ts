import { setImmediate } from 'node:timers/promises';
import type { LazyAgent } from '@idclaw/agent';
import { agentTools, callTool, withoutNullArguments } from '@idclaw/agent-tools';
import { INSTRUCTIONS } from '@idclaw/agent-tools/wording';
import { projectVersion } from '@idclaw/server/project-files';
import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import type { Shell } from '../shell/command.js';
import { describeFailure } from '../shell/failure.js';
import { warning } from '../shell/output.js';
import { openStdio, untilHostLeaves, untilSignal } from './stdio.js';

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
  // A call in flight may have spent a nonce, so it is always answered.
  const running = new Set<Promise<unknown>>();
  const transport = openStdio(shell);
  const connection = serveStdio(() => createServer(agent, running), {
    transport,
    onerror: ({ message }) => shell.tell(warning(`warning: ${message.split('\n', 1)[0]}`)),
  });
  const { onmessage } = transport;
  transport.onmessage = (message) => onmessage?.(withoutNullArguments(message));

  await Promise.race([untilHostLeaves(transport), untilSignal()]);
  process.stdin.destroy();
  // One turn lets the last calls start, and another lets their answers out.
  await setImmediate();
  await Promise.all(running);
  await setImmediate();
  await connection.close();
}
