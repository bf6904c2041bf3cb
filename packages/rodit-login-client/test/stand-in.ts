import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createClient } from '@idclaw/rodit-login-client';
import { startReceiver } from '../../../test-support/receiver.js';

export const credentials = { tokenId: 'cdcqsfbrsncj', signer: signerFromSeed(randomSeed()) };
export const ME = '/api/me/identity';

const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
export const jwtFor = (jti) => `${part({ alg: 'EdDSA' })}.${part({ jti })}.c2VjcmV0`;

export const json = (reply, body, status = 200, headers = {}) =>
  reply.writeHead(status, headers).end(JSON.stringify(body));
export const refuse = (reply, status, code, headers?) =>
  json(reply, { error: { code, message: 'No.' }, requestId: 'r1' }, status, headers);

/** A server that lets anyone log in, and otherwise does what `routes` say, with a client for it. */
export async function startStandIn(routes = {}, options = {}) {
  const requestsTo = (path) => server.received.filter((request) => request.path === path);
  const logins = () => requestsTo('/api/login').length;
  const usual = {
    '/api/login/timestamp': (reply) => json(reply, { timestamp: Math.floor(Date.now() / 1000) }),
    '/api/login': (reply) => json(reply, { jwt_token: jwtFor(logins()) }),
  };
  const server = await startReceiver((reply, request) => {
    const [path] = request.path.split('?');
    const jwt = request.headers.authorization?.replace('Bearer ', '');
    const answer = routes[path] ?? usual[path];
    return answer ? answer(reply, { ...request, jwt }) : json(reply, { jwt });
  });
  const client = createClient({ baseUrl: server.url, credentials, ...options });
  return { ...server, client, requestsTo, logins };
}

/** A promise that the test settles, to put events in order without waiting on a clock. */
export function gate() {
  const made = {};
  made.passed = new Promise((open) => Object.assign(made, { open }));
  return made;
}
