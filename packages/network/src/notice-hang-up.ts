import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';

const CONNECTED = 'undici:client:connected';

interface Connected {
  connectParams: { protocol: string; host: string };
  socket: Socket;
}

/**
 * Node's `fetch` listens to its first socket only once its HTTP parser has been compiled. If the
 * peer hangs up before that, the request never settles. This rejects it instead.
 */
export function noticeHangUp(url: URL, send: () => Promise<Response>): Promise<Response> {
  return new Promise((resolve, reject) => {
    const stop = () => unsubscribe(CONNECTED, onConnected);
    function onConnected(message: unknown): void {
      const { connectParams, socket } = message as Connected;
      if (!socket.destroyed || `${connectParams.protocol}//${connectParams.host}` !== url.origin) {
        return;
      }
      stop();
      const cause = Object.assign(new Error('other side closed'), { code: 'UND_ERR_SOCKET' });
      reject(new TypeError('fetch failed', { cause }));
    }
    subscribe(CONNECTED, onConnected);
    send().then(resolve, reject).finally(stop);
  });
}
