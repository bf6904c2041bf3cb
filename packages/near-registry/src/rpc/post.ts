import type { Endpoint } from './endpoint.js';
import { constantOr, NodeFault } from './node-fault.js';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface Limits {
  /** On the clock of `performance.now()`. */
  deadline: number;
  maxReplyBytes: number;
}

interface Reply {
  status: number;
  text: string;
}

async function readCapped(response: Response, maxBytes: number): Promise<Reply> {
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for await (const chunk of response.body ?? []) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new NodeFault('reply too large');
    text += decoder.decode(chunk, { stream: true });
  }
  return { status: response.status, text: text + decoder.decode() };
}

/** Posts once, and settles by the deadline even if `fetch` ignores its signal. */
export function post(
  fetch: Fetch,
  { url, headers }: Endpoint,
  body: string,
  { deadline, maxReplyBytes }: Limits,
): Promise<Reply> {
  const abort = new AbortController();
  const exchange = async () => {
    const { signal } = abort;
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body,
      signal,
      redirect: 'manual',
    });
    return readCapped(response, maxReplyBytes);
  };
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => {
        reject(new NodeFault('no answer in time'));
        abort.abort();
      },
      Math.max(1, deadline - performance.now()),
    );
    exchange()
      .then(resolve, (error) => {
        // The original is dropped: its message and its causes name the host.
        if (error instanceof NodeFault) reject(error);
        else reject(new NodeFault(constantOr('connection failed', error?.cause?.code)));
      })
      .finally(() => clearTimeout(timer));
  });
}
