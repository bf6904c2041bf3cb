import { fromEnvelope, IdclawError, isJsonObject } from '@idclaw/error-envelope';

const MAX_REPLY_BYTES = 16 * 1024 * 1024;

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

export const invalidReply = (message: string) => new IdclawError('SERVER_REPLY_INVALID', message);

/** Errors get logged, and a server or a proxy may quote the bearer in one. */
export const withoutJwts = (text: string) =>
  text.replace(/eyJ[\w.-]+/g, (found) => (found.split('.').length > 2 ? '[JWT]' : found));

export async function readReply(response: Response, signal: AbortSignal): Promise<Reply> {
  const reader = response.body?.getReader();
  const stop = () => void reader?.cancel().catch(() => {});
  // Not every `fetch` passes the deadline on to the body.
  signal.addEventListener('abort', stop);
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  try {
    signal.throwIfAborted();
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      size += part.value.length;
      if (size > MAX_REPLY_BYTES) throw invalidReply("The server's reply is over 16 MB.");
      text += decoder.decode(part.value, { stream: true });
    }
    signal.throwIfAborted();
  } finally {
    signal.removeEventListener('abort', stop);
    stop();
  }
  return { status: response.status, headers: response.headers, text: text + decoder.decode() };
}

export function retryAfterOf(headers: Headers): number | undefined {
  const wait = headers.get('Retry-After') ?? '';
  return /^\d{1,9}$/.test(wait) ? Number(wait) : undefined;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function textOf({ status, headers, text }: Reply): string {
  if (status >= 200 && status < 300) return text;
  // A browser shows a redirect that is not followed as status 0.
  if (status < 400) {
    throw invalidReply('The server redirects. Use the URL that it redirects to as the base URL.');
  }
  const retryAfterSeconds = retryAfterOf(headers);
  throw fromEnvelope(parseJson(withoutJwts(text)), { status, retryAfterSeconds });
}

export function jsonOf<Body>(reply: Reply): Body {
  const body = parseJson(textOf(reply));
  if (isJsonObject(body)) return body as Body;
  throw invalidReply("The server's reply is not a JSON object. Check its URL.");
}
