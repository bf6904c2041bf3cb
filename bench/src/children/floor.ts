import type { AddressInfo } from 'node:net';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import { sodium } from '../sodium.js';

// The floor: Koa, koa-body and one libsodium verify. It has no router, session, store or log.
const app = new Koa().use(koaBody()).use((context) => {
  const { message, signature, key } = context.request.body as Record<
    'message' | 'signature' | 'key',
    string
  >;
  const verified = sodium.crypto_sign_verify_detached(
    Buffer.from(signature, 'base64'),
    Buffer.from(message),
    Buffer.from(key, 'base64'),
  );
  context.body = { verified };
});

const server = app.listen(0, '127.0.0.1', () =>
  process.send?.((server.address() as AddressInfo).port),
);
process
  .on('message', () => process.send?.(process.cpuUsage()))
  .on('disconnect', () => process.exit());
