// A receiver that accepts webhooks from one sender, Scout, and refuses all others.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { verifyWebhook } from '@idclaw/rodit-auth';
import { createWebhookSender } from '@idclaw/rodit-auth/webhooks';
import { loadAgent } from 'idclaw';

const scout = await loadAgent('scout');
const scribe = await loadAgent('scribe');

// Look the sender's public keys up by its passport id. Never take them from the request.
const { keys } = await (await scribe.fetch(`/token/${scout.tokenId}/jwks.json`)).json();
const senderKeys = keys.map(({ x }) => Buffer.from(x, 'base64url'));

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
    const { event, data } = verifyWebhook(webhook, senderKeys);
    console.log(`Received ${event}: ${data.text}`);
    response.writeHead(204).end();
  } catch (error) {
    console.log(error.message);
    response.writeHead(401).end();
  }
}).listen(0, '127.0.0.1');
await once(receiver, 'listening');

// Send one webhook signed by Scout, and one signed by someone else.
const url = `http://127.0.0.1:${receiver.address().port}/hooks/agent`;
const event = { event: 'greeting', data: { text: 'hola' }, isError: false, requestId: 'example' };

for (const name of ['scout', 'scribe']) {
  const { signer } = await readCredentialsFile(`.idclaw/credentials/${name}.json`);
  const sender = createWebhookSender({ signer, allowedCidrs: ['127.0.0.1/32'] });
  await sender.send(event, { to: { webhook_url: url, webhook_cidr: '' } });
}

receiver.close();
