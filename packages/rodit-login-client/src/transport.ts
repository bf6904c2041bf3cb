import { connectionFailureOf, IdclawError } from '@idclaw/error-envelope';
import type { ClientOptions } from './client-options.js';
import { type Reply, readReply, withoutJwts } from './reply.js';

const DEFAULT_BASE_URL = 'http://127.0.0.1:3000';

export interface Call {
  method: string;
  path: string;
  query?: Record<string, string | number | undefined>;
  body?: unknown;
  /** Sent in place of a JSON body. */
  form?: URLSearchParams;
  accept?: string;
  /** Signs a subagent's proof for the server at this URL. */
  prove?: (url: string) => Promise<string>;
}

/** Escapes one segment of a path. URLs fold `.` and `..` away however they are escaped. */
export function segment(text: string): string {
  if (/^\.{0,2}$|\p{Surrogate}/u.test(text)) {
    throw new IdclawError('INVALID_PARAMETER', `${JSON.stringify(text)} cannot be part of a URL.`);
  }
  return encodeURIComponent(text);
}

/** Keeps a failure's words alone: a parser's error also holds the reply's raw bytes, JWTs and all. */
function causeOf(thrown: unknown): Error {
  const inner = thrown instanceof Error && thrown.cause instanceof Error ? thrown.cause : thrown;
  const code = inner instanceof Error && 'code' in inner ? inner.code : undefined;
  return Object.assign(new Error(withoutJwts(String(inner))), { code });
}

function unreachable(url: string, thrown: unknown, waitedMs?: number): IdclawError {
  const failure = connectionFailureOf(waitedMs ? 'ETIMEDOUT' : thrown);
  const cause = causeOf(thrown);
  const known = failure && `The request to ${url} failed: ${failure.description}.`;
  const message = waitedMs
    ? `The server at ${url} did not answer within ${waitedMs} ms.`
    : (known ?? `The request to ${url} failed before it got an answer.`);
  const details = failure && { reason: failure.reason, hint: failure.hint };
  return new IdclawError('SERVER_UNREACHABLE', message, { cause, details });
}

export type Transport = ReturnType<typeof createTransport>;

export function createTransport(options: ClientOptions) {
  const { baseUrl = DEFAULT_BASE_URL, timeoutMs = 15_000, fetch = globalThis.fetch } = options;
  const base =
    /^https?:\/\//i.test(baseUrl) && URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!base || base.username || base.password) {
    throw new TypeError('The base URL must be an http or https URL without a user or password.');
  }
  if (!Number.isInteger(timeoutMs) || timeoutMs < 1 || timeoutMs >= 2 ** 31) {
    throw new TypeError('timeoutMs is a whole number from 1 to 2,147,483,647.');
  }
  const prefix = base.origin + base.pathname.replace(/(?<!\/)\/+$/, '');

  async function send(
    { method, path, query = {}, body, form, accept, prove }: Call,
    jwt?: string,
  ): Promise<Reply> {
    // Glued to the origin, any other text could name another host and send the JWT there.
    if (!path.startsWith('/')) throw new TypeError('A path starts with a slash.');
    if (method === 'GET' && body !== undefined) throw new TypeError('A GET has no body.');
    const url = new URL(prefix + path);
    for (const [name, value] of Object.entries(query)) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const hasJson = !form && (body !== undefined || method === 'POST');
    const json = hasJson ? JSON.stringify(body ?? {}) : undefined;
    const headers = {
      Accept: accept ?? 'application/json',
      ...(json && { 'Content-Type': 'application/json' }),
      ...(prove && { 'Subagent-Proof': await prove(prefix) }),
      ...(jwt && { Authorization: `Bearer ${jwt}` }),
    };
    const deadline = new AbortController();
    const { signal } = deadline;
    // The timer of `AbortSignal.timeout` would let Node exit while a lost request is still awaited.
    const timer = setTimeout(
      () => deadline.abort(new DOMException('The deadline has passed.', 'TimeoutError')),
      timeoutMs,
    );
    try {
      // A redirect would carry a signed login to a host that it was not made for.
      const response = await fetch(url, {
        method,
        headers,
        body: form ?? json,
        signal,
        redirect: 'manual',
      });
      return await readReply(response, signal);
    } catch (cause) {
      if (cause instanceof IdclawError) throw cause;
      throw unreachable(prefix, cause, signal.aborted ? timeoutMs : undefined);
    } finally {
      clearTimeout(timer);
    }
  }

  return { url: prefix, hostname: base.hostname, send };
}
