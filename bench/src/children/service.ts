import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createGuard, type Guard, type GuardOptions } from '@idclaw/guard';
import express from 'express';

// A route that does next to nothing, so that the guard's share is as large as it can be.
const SERVICES = {
  Express(guard?: Guard): RequestListener {
    const app = express();
    if (guard) app.use(guard.express());
    return app.get('/notes', (_, response) => void response.json({ notes: [] }));
  },
  'node:http'(guard?: Guard): RequestListener {
    const route: RequestListener = (_, response) =>
      response.setHeader('content-type', 'application/json').end(JSON.stringify({ notes: [] }));
    return guard ? guard.node(route) : route;
  },
};

export interface ServiceOrder {
  framework: keyof typeof SERVICES;
  guard?: GuardOptions;
}

process
  .once('message', ({ framework, guard }: ServiceOrder) => {
    const server = createServer(SERVICES[framework](guard && createGuard(guard)));
    server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
    process.on('message', () => process.send?.(process.cpuUsage()));
  })
  .on('disconnect', () => process.exit());
