// A receiver that takes webhooks from one sender, the idclaw server, and refuses all others.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { verifyWebhook } from '@idclaw/rodit-auth';
import { createWebhookSender } from '@idclaw/rodit-auth/webhooks';

const server = await readCredentialsFile('.idclaw/credentials/server.json');
// A real receiver is given this half alone. Never take it from the request.
const { publicKey } = server.signer;

async function bodyOf(request) {
  let body = '';
  for await (const text of request.setEncoding('utf8')) {
    body += text;
    if (body.length > 65_536) throw new Error('The body is too long.');
  }
  return body;
}

const receiver = createServer(async (request, response) => {
  try {
    // The signature covers the body as it was sent, so do not parse it first.
    const webhook = { body: await bodyOf(request), headers: request.headers };
    const { event, data } = verifyWebhook(webhook, publicKey);
    console.log(`Received ${event}: ${data.text}`);
    response.writeHead(204).end();
  } catch (error) {
    console.log(error.message);
    response.writeHead(401).end();
  }
}).listen(0, '127.0.0.1');
await once(receiver, 'listening');

// To try it, send as the server does to the webhook_url of a passport. Then try another's key.
const url = `http://127.0.0.1:${receiver.address().port}/hooks/agent`;
const event = { event: 'greeting', data: { text: 'hola' }, isError: false, requestId: 'example' };
const scout = await readCredentialsFile('.idclaw/credentials/scout.json');

for (const { signer } of [server, scout]) {
  const sender = createWebhookSender({ signer, allowedCidrs: ['127.0.0.1/32'] });
  await sender.send(event, { to: { webhook_url: url, webhook_cidr: '' } });
}

receiver.close();
