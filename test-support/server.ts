import { join } from 'node:path';
import { formatCredentials } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createClient } from '@idclaw/rodit-login-client';
import { ADMIN_ROUTES, formatRoutes, SESSION_ROUTES } from '@idclaw/rodit-passport';
import { startServer } from '@idclaw/server';
import { createIssuer } from './passports.js';
import { scratchFolder } from './scratch.js';
import { startStandInNear } from './stand-in-near.js';

/** Ways to talk to the server at `url`: raw with `call`, or through the client. */
export function callerOf(url) {
  async function call(method, path, { body, jwt, headers } = {}) {
    const response = await fetch(url + path, {
      method,
      redirect: 'manual',
      body: body === undefined || typeof body === 'string' ? body : JSON.stringify(body),
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(jwt && { authorization: `Bearer ${jwt}` }),
        ...headers,
      },
    });
    const text = await response.text();
    const isJson = text && response.headers.get('content-type')?.includes('json');
    const json = isJson ? JSON.parse(text) : undefined;
    return {
      status: response.status,
      headers: response.headers,
      text,
      json,
      code: json?.error?.code,
    };
  }
  const client = (credentials) => createClient({ baseUrl: url, credentials });
  const jwtOf = async (credentials) => (await client(credentials).login()).jwt;
  return { call, client, jwtOf };
}

/** A server in this process, on a free port, with its log kept in `logs`. */
export async function startTestServer(settings = {}) {
  const dataDir = settings.IDCLAW_DATA_DIR ?? scratchFolder();
  const logs = [];
  const logTo = { write: (line) => logs.push(line) };
  const server = await startServer({ PORT: '0', IDCLAW_DATA_DIR: dataDir, ...settings }, { logTo });
  const credentials = (name) => readCredentialsFile(join(dataDir, 'credentials', `${name}.json`));
  return { ...server, ...callerOf(server.url), dataDir, logs, credentials };
}

/** A stand-in NEAR node that holds an issuer and a server's passport, with the settings to use it. */
export async function startTestChain(serverFields = {}) {
  const near = await startStandInNear();
  const issuer = createIssuer();
  near.addToken(issuer.root);
  /** Adds a passport with any metadata. What it gives also serves as credentials. */
  async function enrol(fields = {}, by = issuer) {
    const holder = await by.issue(fields);
    near.addToken(holder.token);
    near.setKeys(holder.accountId, [holder.signer.publicKey]);
    return holder;
  }
  const permissioned_routes = formatRoutes([...SESSION_ROUTES, ...ADMIN_ROUTES]);
  const own = await enrol({ permissioned_routes, ...serverFields });
  const settings = {
    NEAR_RPC_URL: near.url,
    NEAR_CONTRACT_ID: near.contractId,
    NEAR_CREDENTIALS_JSON_B64: Buffer.from(formatCredentials(own)).toString('base64'),
  };
  return { near, issuer, own, enrol, settings, close: () => near.close() };
}

/** A server in this process on a stand-in NEAR node of its own. */
export async function startNearServer(settings = {}, serverFields = {}) {
  const chain = await startTestChain(serverFields);
  const server = await startTestServer({ ...chain.settings, ...settings });
  return { ...chain, ...server, close: () => server.close().then(chain.close) };
}
