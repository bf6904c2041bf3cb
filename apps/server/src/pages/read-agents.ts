import { listAgents, profilesWithState } from '@idclaw/rodit-passport';
import type { Services } from '../wiring/services.js';
import type { AgentList } from './agents-page.js';

/** Fills whole rows of two, three, four or six. */
const PAGE_SIZE = 24;

export async function readAgents(services: Services, cursor?: string): Promise<AgentList> {
  const { passports, nextCursor } = await listAgents(services.registry.anonymous, {
    limit: PAGE_SIZE,
    cursor,
  });
  const agents = await profilesWithState(passports, services);
  return { agents, isFirst: !cursor, nextCursor };
}
