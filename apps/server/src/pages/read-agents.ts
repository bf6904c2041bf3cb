import { listAgents, publicProfile } from '@idclaw/rodit-passport';
import type { Services } from '../wiring/services.js';
import type { AgentList } from './agents-page.js';

/** Fills whole rows of two, three, four or six. */
const PAGE_SIZE = 24;

export async function readAgents({ registry }: Services, cursor?: string): Promise<AgentList> {
  const { passports, nextCursor } = await listAgents(registry.anonymous, {
    limit: PAGE_SIZE,
    cursor,
  });
  return { agents: passports.map(publicProfile), isFirst: !cursor, nextCursor };
}
