import { loadAgent } from '@idclaw/agent/node';
import { agentTools, callTool } from '@idclaw/agent-tools';
import { afterAll, expect, test } from 'vitest';
import { startTestServer } from '../../../test-support/server.js';

const server = await startTestServer();
afterAll(() => server.close());

/** Calls an agent's tools as a tool loop without MCP would. */
async function toolsOf(name) {
  const agent = await loadAgent(name, { baseUrl: server.url, dataDir: server.dataDir });
  return (toolName, input = {}) => {
    const tool = agentTools(agent).find((one) => one.name === toolName);
    return callTool(tool, tool.inputSchema.parse(input), ({ code }) => ({ code }));
  };
}
const [scout, scribe] = [await toolsOf('scout'), await toolsOf('scribe')];
const { tokenId: recipient } = await server.credentials('scribe');

test('a line verifies once, with unused arguments given as null or as empty text', async () => {
  const { hola } = (await scout('sign_hola', { recipient: null })).structuredContent;
  const verify = async () =>
    (await scribe('verify_hola', { hola, expectedRecipient: '' })).structuredContent;
  expect(await verify()).toMatchObject({ verified: true });
  expect(await verify()).toMatchObject({ verified: false, failureReasons: ['nonce_replay'] });
});

test('a changed task is a failure of the tool, and leaves the true message whole', async () => {
  const sealed = await scout('seal_message', { task: { count: 'stars' }, recipient });
  const message = JSON.stringify(sealed.structuredContent);
  const changed = message.replace('stars', 'coins');
  expect(await scribe('open_message', { message: changed })).toMatchObject({ isError: true });
  expect(await scribe('verify_hola', { hola: changed })).toMatchObject({ isError: true });
  expect((await scribe('open_message', { message })).structuredContent).toMatchObject({
    verified: true,
  });
});
