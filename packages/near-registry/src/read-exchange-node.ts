import http from 'node:http';
import https from 'node:https';
import { type Exchange, type Reply, readCapped } from './rpc/exchange.js';

const IDLE_MS = 30_000;

/**
 * Node's own client takes under half the CPU that its `fetch` does, and a busy verifier reads every
 * active passport anew each few seconds. For reads only, since it may send a request again.
 */
export function exchangeForReads(): Exchange {
  const kept = { keepAlive: true, timeout: IDLE_MS };
  const agents = { plain: new http.Agent(kept), secure: new https.Agent(kept) };

  return ({ url, headers }, body, maxBytes) => {
    const [client, agent] = url.startsWith('https:')
      ? [https, agents.secure]
      : [http, agents.plain];
    const options = { method: 'POST', agent, headers: { ...headers, 'user-agent': 'idclaw' } };
    let request: http.ClientRequest;
    let mayRepeat = true;

    const send = () =>
      new Promise<Reply>((resolve, reject) => {
        request = client.request(url, options, (response) => {
          mayRepeat = false;
          const status = response.statusCode ?? 0;
          readCapped(response, maxBytes).then((text) => resolve({ status, text }), reject);
        });
        request.on('error', (cause: NodeJS.ErrnoException) => {
          // The node may have closed a kept connection just as it was taken up again.
          const isStale = mayRepeat && request.reusedSocket && cause.code === 'ECONNRESET';
          mayRepeat = false;
          if (isStale) resolve(send());
          else reject(new Error('The request failed.', { cause }));
        });
        request.end(body);
      });

    function abort(): void {
      mayRepeat = false;
      request.destroy();
    }
    return { reply: send(), abort };
  };
}
