import type { Endpoint } from './endpoint.js';
import type { Exchange, Reply } from './exchange.js';
import { constantOr, NodeFault } from './node-fault.js';

export interface Limits {
  /** On the clock of `performance.now()`. */
  deadline: number;
  maxReplyBytes: number;
}

/** Posts, and settles by the deadline even if the exchange cannot be aborted. */
export function post(
  exchange: Exchange,
  endpoint: Endpoint,
  body: string,
  { deadline, maxReplyBytes }: Limits,
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const { reply, abort } = exchange(endpoint, body, maxReplyBytes);
    const timer = setTimeout(
      () => {
        reject(new NodeFault('no answer in time'));
        abort();
      },
      Math.max(1, deadline - performance.now()),
    );
    reply
      .then(resolve, (error) => {
        // The original is dropped: its message and its causes name the host.
        if (error instanceof NodeFault) reject(error);
        else reject(new NodeFault(constantOr('connection failed', error?.cause?.code)));
      })
      .finally(() => clearTimeout(timer));
  });
}
