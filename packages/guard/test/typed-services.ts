// Compiled by types.test.ts and scripts/try-guard.ts, and never run.
import { createServer } from 'node:http';
import { type Caller, createGuard } from '@idclaw/guard';
import type { AuthInfo } from '@modelcontextprotocol/sdk/server/auth/types.js';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

/** Compiles only for a `Caller`: not for `any`, and not for one that may be missing. */
declare function nameOf<Given extends Caller>(caller: 0 extends 1 & Given ? never : Given): string;

const guard = createGuard({ issuer: '', resource: '', allow: (caller) => nameOf(caller) !== '' });

express()
  .use(guard.express())
  .get('/:id', guard.express(), (request, response) => {
    response.send(nameOf(request.caller) + request.params.id);
  });

createServer(
  guard.node((request, response) =>
    response.setHeader('a', request.httpVersion).end(nameOf(request.caller)),
  ),
);
createServer((request, response) => guard.express()(request, response, () => response.end()));

new Hono().use(guard.hono()).get('/', guard.hono(), (c) => c.text(nameOf(c.get('caller'))));
new Hono<{ Variables: { own: number } }>()
  .use(guard.hono())
  .get('/', (c) => c.text(nameOf(c.var.caller)));

Fastify()
  .addHook('onRequest', guard.fastify())
  .get('/', async (request) => nameOf(request.caller))
  .get<{ Reply: { name: string } }>('/one', { onRequest: guard.fastify() }, async (request) => ({
    name: nameOf(request.caller),
  }));

new Koa().use(guard.koa()).use((context) => {
  context.body = nameOf(context.state.caller);
});

declare const usual: Koa.Middleware;
new Koa<{ own: number }>().use(guard.koa()).use((context, next) => usual(context, next));

export async function handle(request: Request): Promise<Response | AuthInfo> {
  const answer = await guard.check(request);
  if (answer instanceof Response) return answer;
  nameOf(answer);
  // @ts-expect-error The check above can fail.
  nameOf(JSON.parse(''));
  return guard.authInfo(answer);
}
