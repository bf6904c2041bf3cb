import { connectionFailureOf } from '@idclaw/error-envelope';
import type { Endpoint } from './endpoint.js';
import type { Exchange, Reply } from './exchange.js';
import { ConnectionFault, constantOr, NodeFault } from './node-fault.js';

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
        reject(new ConnectionFault('ETIMEDOUT', 'no answer in time'));
        abort();
      },
      Math.max(1, deadline - performance.now()),
    );
    reply
      .then(resolve, (error) => {
        // The original is dropped: its message and its causes name the host.
        const failure = connectionFailureOf(error);
        if (error instanceof NodeFault) reject(error);
        else if (failure) reject(new ConnectionFault(failure.code));
        else reject(new NodeFault(constantOr('connection failed', error?.cause?.code)));
      })
      .finally(() => clearTimeout(timer));
  });
}
