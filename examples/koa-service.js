// A Koa service with a passport of its own, to which agents log in as they do to an idclaw server.
import { once } from 'node:events';
import { join } from 'node:path';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createNearRegistry } from '@idclaw/near-registry';
import { createAuth } from '@idclaw/rodit-auth';
import { loginRoutes, requireSession } from '@idclaw/rodit-auth/koa';
import { createMemoryStore } from '@idclaw/state-store';
import { loadAgent } from 'idclaw';
import { startTestServer } from 'idclaw/testing';
import Koa from 'koa';
import { koaBody } from 'koa-body';

// A temporary server provides the registry, and passports for the service and its caller.
const idclaw = await startTestServer();
const { dataDir } = idclaw;
const notes = await idclaw.agent('Notes');
await idclaw.agent('Ada');

// On NEAR, give the network's RPC URLs and the contract's id.
const { contractId } = (await notes.client.health()).checks.registry;
const auth = createAuth({
  registry: createNearRegistry({ rpcUrls: [`${idclaw.url}/rpc`], contractId }),
  credentials: await readCredentialsFile(join(dataDir, 'credentials/notes.json')),
  store: createMemoryStore(),
  hosts: ['127.0.0.1'],
});

const service = new Koa()
  .use(koaBody())
  .use(loginRoutes(auth))
  .use(requireSession(auth))
  .use((context) => {
    context.body = { hello: context.state.caller.tokenId };
  })
  .listen(0, '127.0.0.1');
await once(service, 'listening');
const baseUrl = `http://127.0.0.1:${service.address().port}`;

// An agent logs in by itself to the service at its baseUrl.
const ada = await loadAgent('ada', { dataDir, baseUrl });
const { hello } = await (await ada.fetch('/hello')).json();
console.log(`The service recognises Ada: ${hello === ada.tokenId}`);

const stranger = await fetch(`${baseUrl}/hello`);
console.log(`A stranger gets ${stranger.status}`);

service.close();
await idclaw.close();
