import { signDelegation, signHola } from '@idclaw/hola-codec';
import { signLogin } from '@idclaw/rodit-auth';
import { signClientAssertion } from '@idclaw/rodit-oauth/client';
import { formatRoutes, SESSION_ROUTES } from '@idclaw/rodit-passport';
import { formOf } from '../oauth/requests.js';
import { redemptionAt } from './redemption.js';

export const MCP_ACCEPT = { accept: 'application/json, text/event-stream' };
export const ORDER = {
  mintingfee: '0.018',
  tobesignedValues: {
    permissioned_routes: formatRoutes(SESSION_ROUTES),
    not_after: new Date(Date.now() + 86_400_000).toISOString(),
    max_requests: '1',
    maxrq_window: '60',
  },
};

/** A passport that no other request depends on. */
const bystanderOf = async (server) =>
  (await (server.enrol ? server.enrol() : server.credentials('scribe'))).tokenId;

/** For each operation that needs more than a bearer and a passport id, what makes it succeed. */
async function needsOf(name, { server, holder, subagent }) {
  const hola = () => signHola(holder);
  const jwt = () => server.jwtOf(holder);
  const toSelf = () => signHola(holder, { recipient: holder.tokenId });
  const toSuspend = async () => ({ params: { tokenId: await bystanderOf(server) } });
  const needs = {
    'PUT /api/suspensions/{tokenId}': async () => ({
      ...(await toSuspend()),
      body: { reason: 'a' },
    }),
    'DELETE /api/suspensions/{tokenId}': toSuspend,
    'PUT /api/hola/drop': async () => ({ body: { hola: await toSelf() } }),
    'POST /api/hola/drop': async () => ({ body: { hola: await toSelf() } }),
    'POST /api/hola/drop/take': async () => {
      await server.client(holder).dropHola(await toSelf());
      return { body: { expectedSigner: holder.tokenId, includeProfile: true } };
    },
    'POST /api/login': async () => ({ body: await signLogin(holder, { host: 'localhost' }) }),
    'POST /oauth/token': async () => ({
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: String(formOf(await signClientAssertion(holder, { issuer: server.url }))),
    }),
    'POST /api/logout': async () => ({ jwt: await jwt() }),
    'POST /api/sessions/logout': async () => ({ jwt: await jwt() }),
    'POST /api/identity/verify': async () => ({
      body: {
        hola: await signHola(subagent),
        delegation: subagent.delegation,
        expectedRecipient: 'MUNDO',
        includeProfile: true,
        constraints: { maxAgeMs: 600_000 },
      },
    }),
    'POST /api/testhola': async () => ({ body: { hola: await hola() } }),
    'POST /explain': async () => ({ body: { hola: await hola() } }),
    'POST /api/isauthorizedsigner': () => ({ body: subagent.delegation }),
    'POST /api/delegations': () => ({
      body: { ...subagent.delegation, expiresAt: '2999-01-01T00:00:00Z' },
    }),
    'DELETE /api/delegations/{delegateId}': () => ({ params: { delegateId: 'former' } }),
    'POST /api/sessions/revoke': async () => {
      const claims = JSON.parse(Buffer.from((await jwt()).split('.')[1], 'base64url').toString());
      return { body: { sessionId: claims.session_id, reason: 'lost' } };
    },
    'POST /api/invitations/inspect': async () => ({
      body: { invitationKey: (await redemptionAt(server)).invitationKey },
    }),
    'POST /api/invitations/redeem': async () => ({ body: await redemptionAt(server) }),
    'POST /api/signclient': () => ({ body: ORDER }),
    'GET /.well-known/did/resolve': () => ({ query: `did=did:rodit:${holder.tokenId}` }),
    'GET /api/mcp/resource/{uri}': () => ({ params: { uri: 'config:default' } }),
    'GET /assets/{name}': () => ({ params: { name: 'site.css' } }),
    'GET /assets/swagger-ui/{name}': () => ({ params: { name: 'swagger-ui.css' } }),
    'GET /mcp': () => ({ headers: MCP_ACCEPT }),
    'POST /mcp': async () => ({
      headers: MCP_ACCEPT,
      body: {
        jsonrpc: '2.0',
        id: 1,
        method: 'tools/call',
        params: { name: 'verify_hola', arguments: { hola: await hola() } },
      },
    }),
    'POST /rpc': () => ({
      body: {
        jsonrpc: '2.0',
        id: 1,
        method: 'query',
        params: {
          request_type: 'call_function',
          finality: 'final',
          account_id: server.contractId,
          method_name: 'rodit_tokens',
          args_base64: btoa('{}'),
        },
      },
    }),
  };
  return needs[name]?.();
}

/** Makes and sends, as an administrator, the request that an operation is meant for. */
export async function requestsTo(server, holder) {
  const jwt = await server.jwtOf(holder);
  const { signer, tokenId } = holder;
  const delegation = await signDelegation(holder, { delegateId: 'w', publicKey: signer.publicKey });
  const cast = { server, holder, subagent: { signer, delegation } };

  const good = async (name) => ({ jwt, params: { tokenId }, ...(await needsOf(name, cast)) });
  function send(name, { params, query, ...options }) {
    const [method, pattern] = name.split(' ');
    const path = pattern.replace(/\{(\w+)\}/g, (_, key) => params[key]);
    return server.call(method, query ? `${path}?${query}` : path, options);
  }
  return {
    good,
    send,
    call: async (name, change) => send(name, { ...(await good(name)), ...change }),
  };
}
