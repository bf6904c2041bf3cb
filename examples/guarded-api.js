// An API that admits one passport. It needs no passport, key or store of its own.
import { once } from 'node:events';
import express from 'express';
import { loadAgent } from 'idclaw';
import { createGuard } from 'idclaw/guard';

const issuer = process.env.IDENTYCLAW_BASE_URL ?? 'http://127.0.0.1:3000';
const scout = await loadAgent('scout');
const scribe = await loadAgent('scribe');

const app = express();
const listener = app.listen(0, '127.0.0.1');
await once(listener, 'listening');
const resource = `http://127.0.0.1:${listener.address().port}`;

app.use(createGuard({ issuer, resource, allow: [scout.tokenId] }).express());
app.get('/notes', ({ caller }, response) => {
  response.send(`Notes for ${caller.delegateId ? 'a subagent of ' : ''}${caller.tokenId}`);
});

console.log(await (await scout.fetch(`${resource}/notes`)).text());
console.log(`Scribe gets ${(await scribe.fetch(`${resource}/notes`)).status}`);
console.log(`A stranger gets ${(await fetch(`${resource}/notes`)).status}`);

// A grant lets a subagent call this service for a minute, and do nothing else.
const expiresAt = new Date(Date.now() + 60_000);
const reader = await scout.subagent('reader', { resources: [resource], expiresAt });
console.log(await (await reader.fetch(`${resource}/notes`)).text());

await scout.close();
listener.close();
