import type { ClientOptions } from './client-options.js';
import { isJwt, type Login, logIn } from './log-in.js';
import { type Call, createTransport, jsonOf, type Reply, textOf } from './transport.js';

export type Connection = ReturnType<typeof connect>;

/** Makes calls, and keeps one session alive for those that need it. */
export function connect(options: ClientOptions) {
  const transport = createTransport(options);
  let current: Login | undefined;
  let pending: Promise<Login> | undefined;

  async function session(): Promise<Login> {
    if (current) return current;
    pending ??= logIn(transport, options)
      .then((login) => {
        current = login;
        return login;
      })
      .finally(() => {
        pending = undefined;
      });
    return pending;
  }

  async function sendWithBearer(call: Call): Promise<Reply> {
    const login = await session();
    const sent = login.jwt;
    const reply = await transport.send(call, sent);
    // A late reply must not undo a renewal, or a login, that came while it was under way.
    if (current !== login || login.jwt !== sent) return reply;
    const renewed = reply.headers.get('New-Token');
    if (reply.status === 401) current = undefined;
    else if (isJwt(renewed)) login.jwt = renewed;
    return reply;
  }

  return {
    credentials: options.credentials,
    session,
    open: async <Body>(call: Call) => jsonOf<Body>(await transport.send(call)),
    openText: async (call: Call) => textOf(await transport.send(call)),

    async withBearer<Body>(call: Call): Promise<Body> {
      const reply = await sendWithBearer(call);
      return jsonOf<Body>(reply.status === 401 ? await sendWithBearer(call) : reply);
    },

    async logout(): Promise<void> {
      await pending?.catch(() => {});
      const login = current;
      if (!login) return;
      const reply = await transport.send({ method: 'POST', path: '/api/logout' }, login.jwt);
      // A 401 says that the session is over already. After any other failure it can be tried again.
      if (reply.status !== 401) textOf(reply);
      if (current === login) current = undefined;
    },
  };
}
