import { requireInteger } from './arguments.js';
import { connectNodes, type NodeOptions } from './rpc/nodes.js';

/**
 * Sends JSON-RPC requests that NEAR does not define, such as the local registry's own. A request
 * may reach several of the nodes. It gives the result, or throws `SERVICE_UNAVAILABLE`.
 *
 * @example
 * const rpc = connectRpc({ rpcUrls: ['http://127.0.0.1:3000/rpc'] });
 * const { state } = await rpc('idclaw_invitation', { invitation_key });
 */
export function connectRpc(
  options: NodeOptions & { timeoutMs?: number },
): (method: string, params: object) => Promise<unknown> {
  const { timeoutMs = 5000 } = options;
  requireInteger('timeoutMs', timeoutMs, 1);
  const { ask } = connectNodes(options);
  return (method, params) =>
    ask((node) => node.sendJsonRpc(method, params), performance.now() + timeoutMs);
}
