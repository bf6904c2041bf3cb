import { fromEnvelope, IdclawError, isJsonObject } from '@idclaw/error-envelope';
import type { ClientOptions } from './client-options.js';

const DEFAULT_BASE_URL = 'http://127.0.0.1:3000';
const MAX_REPLY_BYTES = 16 * 1024 * 1024;

export interface Call {
  method: string;
  path: string;
  query?: Record<string, string | number | undefined>;
  body?: unknown;
  accept?: string;
}

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

export const invalidReply = (message: string) => new IdclawError('SERVER_REPLY_INVALID', message);

/** Escapes one segment of a path. URLs fold `.` and `..` away however they are escaped. */
export function segment(text: string): string {
  if (/^\.{0,2}$|\p{Surrogate}/u.test(text)) {
    throw new IdclawError('INVALID_PARAMETER', `${JSON.stringify(text)} cannot be part of a URL.`);
  }
  return encodeURIComponent(text);
}

async function readText(response: Response): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.length;
    if (size > MAX_REPLY_BYTES) {
      await reader?.cancel();
      throw invalidReply("The server's reply is over 16 MB.");
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function textOf({ status, headers, text }: Reply): string {
  if (status >= 200 && status < 300) return text;
  const retryAfterSeconds = Number(headers.get('Retry-After')) || undefined;
  throw fromEnvelope(parseJson(text), { status, retryAfterSeconds });
}

export function jsonOf<Body>(reply: Reply): Body {
  const body = parseJson(textOf(reply));
  if (isJsonObject(body)) return body as Body;
  throw invalidReply("The server's reply is not a JSON object. Check its URL.");
}

export type Transport = ReturnType<typeof createTransport>;

export function createTransport(options: ClientOptions) {
  const { baseUrl = DEFAULT_BASE_URL, timeoutMs = 15_000, fetch = globalThis.fetch } = options;
  const base =
    /^https?:\/\//i.test(baseUrl) && URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!base || base.username || base.password) {
    throw new TypeError('The base URL must be an http or https URL without a user or password.');
  }
  const prefix = base.origin + base.pathname.replace(/\/+$/, '');

  async function send(
    { method, path, query = {}, body, accept }: Call,
    jwt?: string,
  ): Promise<Reply> {
    // Glued to the origin, any other text could name another host and send the JWT there.
    if (!path.startsWith('/')) throw new TypeError('A path starts with a slash.');
    const url = new URL(prefix + path);
    for (const [name, value] of Object.entries(query)) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const json = body !== undefined || method === 'POST' ? JSON.stringify(body ?? {}) : undefined;
    const headers = {
      Accept: accept ?? 'application/json',
      ...(json && { 'Content-Type': 'application/json' }),
      ...(jwt && { Authorization: `Bearer ${jwt}` }),
    };
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      // A redirect would carry a signed login to a host that it was not made for.
      const response = await fetch(url, {
        method,
        headers,
        body: json,
        signal,
        redirect: 'manual',
      });
      return { status: response.status, headers: response.headers, text: await readText(response) };
    } catch (cause) {
      if (cause instanceof IdclawError) throw cause;
      const message = signal.aborted
        ? `The server at ${prefix} did not answer within ${timeoutMs} ms.`
        : `No server answers at ${prefix}.`;
      throw new IdclawError('SERVER_UNREACHABLE', message, { cause });
    }
  }

  return { url: prefix, hostname: base.hostname, send };
}
