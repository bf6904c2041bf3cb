import { once } from 'node:events';
import { connect } from 'node:net';

const CONNECTIONS = 32;
const PATIENCE_MS = 20_000;

export interface LoadResult {
  perSecond: number;
  p50Ms: number;
  p99Ms: number;
}

function requestOf(start: string, headers: string[], body: string, jwt?: string): Buffer {
  const bearer = jwt ? [`Authorization: Bearer ${jwt}`] : [];
  const head = [`${start} HTTP/1.1`, 'Host: 127.0.0.1', ...headers, ...bearer];
  return Buffer.from(`${head.join('\r\n')}\r\n\r\n${body}`);
}

export const getRequest = (path: string, jwt?: string) => requestOf(`GET ${path}`, [], '', jwt);

export function postRequest(path: string, body: object, jwt?: string): Buffer {
  const [type, text] =
    body instanceof URLSearchParams
      ? ['application/x-www-form-urlencoded', body.toString()]
      : ['application/json', JSON.stringify(body)];
  const headers = [`Content-Type: ${type}`, `Content-Length: ${Buffer.byteLength(text)}`];
  return requestOf(`POST ${path}`, headers, text, jwt);
}

/** The body, once all of it has come. */
export function bodyOf(reply: string): string | undefined {
  const start = reply.indexOf('\r\n\r\n') + 4;
  const length = Number(/content-length: (\d+)/i.exec(reply)?.[1]);
  return start >= 4 && reply.length - start >= length ? reply.slice(start) : undefined;
}

/**
 * Sends each request once, over loopback connections with one in flight on each, and requires
 * `proof` in every reply. It works on bare sockets and ready-made bytes, since it shares the
 * machine with the server.
 */
export async function sendLoad(
  port: number,
  requests: Buffer[],
  proof: string,
  { connections = CONNECTIONS, isOver = (): boolean => false } = {},
): Promise<LoadResult> {
  const latencies = new Float64Array(requests.length);
  let answered = 0;
  const buffer = Buffer.alloc(65_536);
  const queue = requests.values();

  async function open(): Promise<() => Promise<void>> {
    let onData = (_text: string) => {};
    const callback = (size: number) => {
      onData(buffer.toString('latin1', 0, size));
      return true;
    };
    const socket = connect({
      host: '127.0.0.1',
      port,
      noDelay: true,
      onread: { buffer, callback },
    });
    await once(socket, 'connect');
    return () =>
      new Promise<void>((resolve, reject) => {
        let [sentAt, reply] = [0, ''];
        function sendNext(): void {
          const { value } = queue.next();
          if (value && !isOver()) {
            [sentAt, reply] = [performance.now(), ''];
            socket.write(value);
          } else resolve();
        }
        onData = (text) => {
          reply += text;
          const body = bodyOf(reply);
          if (body === undefined) return;
          if (!body.includes(proof)) return reject(new Error(`A request was refused: ${body}`));
          latencies[answered++] = performance.now() - sentAt;
          sendNext();
        };
        socket.on('error', reject).on('end', () => reject(new Error('The server hung up.')));
        socket.setTimeout(PATIENCE_MS, () => reject(new Error('The server stopped answering.')));
        sendNext();
      }).finally(() => socket.destroy());
  }

  const opened = await Promise.all(Array.from({ length: connections }, open));
  const started = performance.now();
  await Promise.all(opened.map((run) => run()));
  const perSecond = (1000 * answered) / (performance.now() - started);
  const sorted = latencies.subarray(0, answered).sort();
  const at = (share: number) => sorted[Math.floor(share * answered)] ?? Number.NaN;
  return { perSecond, p50Ms: at(0.5), p99Ms: at(0.99) };
}
