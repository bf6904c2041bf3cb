import type { ClientOptions } from './client-options.js';
import { isJwt, type Login, logIn } from './log-in.js';
import { jsonOf, type Reply, textOf } from './reply.js';
import { type Call, createTransport } from './transport.js';

/** Sends something with a JWT. It may be called again with another. */
type Attempt<Answer> = (jwt: string) => Promise<Answer>;
type Head = Pick<Reply, 'status' | 'headers'>;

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

  async function sendAs<Answer extends Head>(login: Login, attempt: Attempt<Answer>) {
    const sent = login.jwt;
    const reply = await attempt(sent);
    // A late reply must not undo a renewal, or a login, that came while it was under way.
    if (current !== login || login.jwt !== sent) return reply;
    const renewed = reply.headers.get('New-Token');
    if (reply.status === 401) current = undefined;
    else if (isJwt(renewed)) login.jwt = renewed;
    return reply;
  }

  async function withSession<Answer extends Head>(attempt: Attempt<Answer>): Promise<Answer> {
    const login = await session();
    let reply = await sendAs(login, attempt);
    // The JWT was renewed meanwhile. Trying the new one must not use up the one fresh login.
    if (reply.status === 401 && current === login) reply = await sendAs(login, attempt);
    if (reply.status === 401) reply = await sendAs(await session(), attempt);
    return reply;
  }

  return {
    url: transport.url,
    credentials: options.credentials,
    canLogIn: options.credentials !== undefined && !options.credentials.delegation,
    session,
    open: async <Body>(call: Call) => jsonOf<Body>(await transport.send(call)),
    openText: async (call: Call) => textOf(await transport.send(call)),
    withSession,
    withBearer: async <Body>(call: Call) =>
      jsonOf<Body>(await withSession((jwt) => transport.send(call, jwt))),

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
