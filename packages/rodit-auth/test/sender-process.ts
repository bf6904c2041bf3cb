import { connect } from 'node:net';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createWebhookSender } from '@idclaw/rodit-auth/webhooks';

// Sends to each URL in turn and prints the outcome. Every connection goes to the given local port.
const [port, ...urls] = process.argv.slice(2);
const network = {
  resolve: async () => ['11.0.0.1'],
  connect: () => connect(Number(port), '127.0.0.1'),
};
const signer = signerFromSeed(randomSeed());
const sender = createWebhookSender({ signer, network, timeoutMs: 600_000 });
const event = { event: 'test', data: {}, isError: false, requestId: 'r' };
process.stdin.on('end', sender.close).resume();

for (const webhook_url of urls) {
  const [{ outcome }] = await sender.send(event, { to: { webhook_url, webhook_cidr: '' } });
  process.stdout.write(`${outcome} `);
}
