import type { SubagentCaller } from '@idclaw/rodit-auth';
import type { Services } from '../wiring/services.js';
import type { Context, Route } from './route.js';

/** The subagent's proof that stands in for a bearer, if the route takes one. */
export function proofIn({ req: { headers } }: Context, route: Route): string | undefined {
  if (!route.admitsSubagents || headers.authorization) return undefined;
  return headers['subagent-proof']?.toString();
}

export async function admitSubagent(
  { checkSubagent }: Services,
  context: Context,
  { method, path }: Route,
  { proof, body }: { proof: string; body: object },
): Promise<SubagentCaller> {
  const { localAddress, localPort } = context.req.socket;
  const local = { address: localAddress, port: localPort };
  const { address } = context.state;
  const subagent = await checkSubagent(proof, { method, route: path, body, address, local });
  context.state.tokenId = subagent.tokenId;
  return subagent;
}
