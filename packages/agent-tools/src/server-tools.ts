import type { LazyAgent } from '@idclaw/agent';
import { pageInput, uriInput } from './inputs.js';
import { markedResource } from './self-declared.js';
import { passportTool, verifyTool } from './shared-tools.js';
import { type Tool, tool } from './tool.js';

/** What a server does for one caller. */
export interface ServerToolSources extends Pick<LazyAgent, 'verify' | 'profile'> {
  listResources(page: { limit?: number; cursor?: string }): Promise<object>;
  readResource(uri: string): Promise<object | string>;
}

/**
 * The tools of a server, which holds no caller's key: reading, looking up and verifying.
 *
 * @example
 * const tools = serverTools({ verify, profile, listResources, readResource });
 */
export function serverTools(sources: ServerToolSources): Tool[] {
  return [
    tool('list_resources', 'reads', pageInput, (page) => sources.listResources(page)),
    tool('get_resource', 'reads', uriInput, async ({ uri }) =>
      markedResource(await sources.readResource(uri)),
    ),
    passportTool(sources),
    verifyTool(sources),
  ];
}
