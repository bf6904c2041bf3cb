import type { Endpoint } from './endpoint.js';
import { NodeFault } from './node-fault.js';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface Reply {
  status: number;
  text: string;
}

/** Posts a body and reads the reply, up to `maxBytes`. It follows no redirect. */
export type Exchange = (
  endpoint: Endpoint,
  body: string,
  maxBytes: number,
) => { reply: Promise<Reply>; abort(): void };

export async function readCapped(
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
  maxBytes: number,
): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new NodeFault('reply too large');
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

export function exchangeByFetch(fetch: Fetch = globalThis.fetch): Exchange {
  return ({ url, headers }, body, maxBytes) => {
    const controller = new AbortController();
    const { signal } = controller;
    async function exchange(): Promise<Reply> {
      const response = await fetch(url, {
        method: 'POST',
        headers,
        body,
        signal,
        redirect: 'manual',
      });
      return { status: response.status, text: await readCapped(response.body ?? [], maxBytes) };
    }
    return { reply: exchange(), abort: () => controller.abort() };
  };
}
