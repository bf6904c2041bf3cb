export type Input = Parameters<typeof fetch>[0];

export const urlOf = (input: Input) => (input instanceof Request ? input.url : String(input));

/** Frees the connection of a response that nobody will read. */
export const discard = (response?: Response) => void response?.body?.cancel().catch(() => {});

/** Ends one caller's wait, and leaves the work running for others who share it. */
export function unlessAborted<Value>(
  work: Promise<Value>,
  signal?: AbortSignal | null,
): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

/** What a request says besides its URL, in a form that can be sent twice by any `fetch`. */
export async function repeatable(
  input: Input,
  init: RequestInit = {},
): Promise<RequestInit & { headers: Headers }> {
  const request = new Request(input, init);
  const signal = init.signal ?? (input instanceof Request ? input.signal : undefined);
  signal?.throwIfAborted();
  const { method, headers, redirect, credentials, integrity, keepalive, mode } = request;
  const settings = { redirect, credentials, integrity, keepalive, mode, ...init };
  // A Blob may stand for a large file, and can be read twice as it is.
  const body =
    init.body instanceof Blob
      ? init.body
      : request.body && (await unlessAborted(request.blob(), signal));
  return { ...settings, method, headers, body, signal };
}

export function withBearer(request: RequestInit, token: string): RequestInit {
  const headers = new Headers(request.headers);
  headers.set('Authorization', `Bearer ${token}`);
  return { ...request, headers };
}
