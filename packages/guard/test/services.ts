import { createServer } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { onTestFinished } from 'vitest';
import { onLoopback } from '../../../test-support/proxy.js';

export async function listen(server) {
  const { port, close } = await onLoopback(server);
  onTestFinished(close);
  return `http://127.0.0.1:${port}`;
}

async function overHttp(server) {
  const url = await listen(server);
  return (path, init) => fetch(url + path, init);
}

/** Each starts a guarded service that answers with `handle(caller, authInfo)`, and gives its `fetch`. */
export const SERVICES = {
  Express: (guard, handle) =>
    overHttp(
      createServer(
        express()
          .use(guard.express())
          .use((request, response) => response.json(handle(request.caller, request.auth))),
      ),
    ),
  'node:http': (guard, handle) =>
    overHttp(
      createServer(
        guard.node((request, response) =>
          response.end(JSON.stringify(handle(request.caller, request.auth))),
        ),
      ),
    ),
  Hono(guard, handle) {
    const app = new Hono().use(guard.hono());
    app.all('*', (c) => c.json(handle(c.get('caller'), c.get('auth'))));
    return overHttp(createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }));
  },
  async Fastify(guard, handle) {
    const app = Fastify().addHook('onRequest', guard.fastify());
    app.all('/notes', async (request) => handle(request.caller, request.raw.auth));
    await app.ready();
    return overHttp(app.server);
  },
  Koa(guard, handle) {
    const app = new Koa().use(guard.koa()).use((context) => {
      context.body = handle(context.state.caller, context.req.auth);
    });
    return overHttp(createServer(app.callback()));
  },
  'a bare Request': (guard, handle) => async (path, init) => {
    const answer = await guard.check(new Request(`http://service.test${path}`, init));
    return answer instanceof Response
      ? answer
      : Response.json(handle(answer, guard.authInfo(answer)));
  },
};
