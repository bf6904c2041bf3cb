import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { openLocalRegistry } from '@idclaw/local-registry';
import { implicitAccountId, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createNearAccount } from '@idclaw/near-registry';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';
import { registryAt } from './setup.js';

export const NEAR = 10n ** 24n;
export const DROP = Symbol('drop the connection');

export const refusedFor = (kind) => ({ code: 'TRANSACTION_REFUSED', details: { kind } });

export function newHolder() {
  const signer = signerFromSeed(randomSeed());
  return { signer, accountId: implicitAccountId(signer.publicKey) };
}

/** A proxy on loopback. Its `meddle(call, forward)` gives the reply to send, or DROP. */
async function startProxy(local) {
  const proxy = { url: '', calls: [], meddle: (_, forward) => forward() };
  const server = createServer(async (request, response) => {
    const call = await json(request);
    proxy.calls.push(call);
    const reply = await proxy.meddle(call, () => local.answer(call).body);
    if (reply === DROP) request.socket.destroy();
    else response.end(JSON.stringify(reply));
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  proxy.url = `http://127.0.0.1:${server.address().port}`;
  return proxy;
}

export const sentBytes = ({ calls }) =>
  calls.filter(({ method }) => method === 'send_tx').map(({ params }) => params.signed_tx_base64);

/** A local registry. Accounts reach it through the proxy, and the checks go straight to it. */
export async function startLedger() {
  const local = await openLocalRegistry({
    dataDir: scratchFolder(),
    publicUrl: 'http://127.0.0.1',
  });
  onTestFinished(() => local.close());
  const { contractId, fetch } = local;
  const proxy = await startProxy(local);
  const accountOf = ({ accountId, signer }, options = {}) =>
    createNearAccount({ contractId, rpcUrls: [proxy.url], accountId, signer, ...options });
  const credentials = (name) => readCredentialsFile(local.credentialsPath(name));
  const operatorKey = await credentials('operator');
  return {
    local,
    proxy,
    accountOf,
    credentials,
    operatorKey,
    operator: accountOf(operatorKey),
    registry: registryAt([proxy.url], { contractId, fetch, cacheTtlMs: 0 }),
    balanceOf: (holder) => accountOf(holder, { fetch }).balance(),
    anotherProxy: () => startProxy(local),
  };
}
