import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { bodyOf } from './load.js';

const PATIENCE_MS = 20_000;

export interface Outcome {
  /** From when the request was due, so that a sender which falls behind hides no delay. */
  ms: number;
  /** Empty if no reply came. */
  body: string;
}

function exchange(socket: Socket, request: Buffer): Promise<string> {
  return new Promise((resolve) => {
    let reply = '';
    function finish(body: string): void {
      socket.off('data', onData).off('close', onClose);
      resolve(body);
    }
    function onData(chunk: Buffer): void {
      reply += chunk.toString('latin1');
      const body = bodyOf(reply);
      if (body !== undefined) finish(body);
    }
    const onClose = () => finish('');
    socket.on('data', onData).on('close', onClose).write(request);
  });
}

/** Sends each request at its time, however many are unanswered, as independent agents do. */
export async function sendPaced(
  port: number,
  requests: Buffer[],
  perSecond: number,
): Promise<Outcome[]> {
  const free: Socket[] = [];

  function freeSocket(): Socket {
    const kept = free.pop();
    if (kept) return kept.writable ? kept : freeSocket();
    const socket = connect({ host: '127.0.0.1', port, noDelay: true });
    const destroy = () => socket.destroy();
    return socket.on('error', destroy).setTimeout(PATIENCE_MS, destroy);
  }

  async function send(request: Buffer, dueAt: number): Promise<Outcome> {
    const socket = freeSocket();
    const body = await exchange(socket, request);
    free.push(socket);
    return { ms: performance.now() - dueAt, body };
  }

  const started = performance.now();
  const outcomes: Promise<Outcome>[] = [];
  for (const [index, request] of requests.entries()) {
    const dueAt = started + (1000 * index) / perSecond;
    while (performance.now() < dueAt) await sleep(dueAt - performance.now());
    outcomes.push(send(request, dueAt));
  }
  return Promise.all(outcomes).finally(() => {
    for (const socket of free) socket.destroy();
  });
}
