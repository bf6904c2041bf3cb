import { createLocalJWKSet } from 'jose';
import type { Rules } from './options.js';

const TIMEOUT_MS = 5000;
const MAX_BYTES = 256 * 1024;

export interface KeySet {
  /** As published. The same text means the same keys. */
  text: string;
  find: ReturnType<typeof createLocalJWKSet>;
}

async function readCapped({ body }: Response): Promise<string> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  let [text, size] = ['', 0];
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.length;
    if (size > MAX_BYTES) throw new Error('The key set is over 256 kB.');
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

export async function fetchKeySet({ jwksUri, fetch = globalThis.fetch }: Rules): Promise<KeySet> {
  const request = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Raced as well as aborted, since every later request would wait on a `fetch` that never ends.
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer within ${TIMEOUT_MS} ms.`)), TIMEOUT_MS);
  });
  async function download(): Promise<string> {
    const headers = { accept: 'application/json' };
    const response = await fetch(jwksUri, { headers, redirect: 'manual', signal: request.signal });
    if (response.status !== 200) throw new Error(`The answer was HTTP ${response.status}.`);
    return readCapped(response);
  }
  try {
    const text = await Promise.race([download(), deadline]);
    return { text, find: createLocalJWKSet(JSON.parse(text)) };
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}
