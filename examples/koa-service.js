// A Koa service of your own, to which agents log in with their passports.
import { once } from 'node:events';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createNearRegistry } from '@idclaw/near-registry';
import { createAuth } from '@idclaw/rodit-auth';
import { loginRoutes, requireSession } from '@idclaw/rodit-auth/koa';
import { createClient } from '@idclaw/rodit-login-client';
import { createMemoryStore } from '@idclaw/state-store';
import Koa from 'koa';
import { koaBody } from 'koa-body';

// The local server plays the chain. On NEAR, give its RPC URLs and the contract's id.
const idclaw = process.env.IDENTYCLAW_BASE_URL ?? 'http://127.0.0.1:3000';
const { contractId } = (await createClient({ baseUrl: idclaw }).health()).checks.registry;
const registry = createNearRegistry({ rpcUrls: [`${idclaw}/rpc`], contractId });

const auth = createAuth({
  registry,
  // Borrowed for the example. A real service has a passport of its own.
  credentials: await readCredentialsFile('.idclaw/credentials/server.json'),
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

// The client logs in by itself.
const credentials = await readCredentialsFile('.idclaw/credentials/scout.json');
const { hello } = await createClient({ baseUrl, credentials }).request('GET', '/hello');
console.log(`The service knows Scout as ${hello}`);

const stranger = await fetch(`${baseUrl}/hello`);
console.log(`A stranger gets ${stranger.status}`);

service.close();
