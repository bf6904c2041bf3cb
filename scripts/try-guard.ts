import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run, typeCheck } from './steps.js';
import { ROOT } from './workspace.js';

const SERVICE = `
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { loadAgent } from 'idclaw';
import { createGuard } from 'idclaw/guard';

const scout = await loadAgent('scout');
const service = createServer().listen(0, '127.0.0.1');
await once(service, 'listening');
const resource = 'http://127.0.0.1:' + Object(service.address()).port;
const guard = createGuard({ issuer: scout.verifiesWith, resource, allow: [scout.tokenId] });
service.on('request', guard.node(({ caller }, response) => response.end(caller.tokenId)));
assert.equal(await (await scout.fetch(resource)).text(), scout.tokenId);
assert.equal((await fetch(resource)).status, 401);
service.close().closeAllConnections();
`;

const TYPED_SERVICES = join(ROOT, 'packages/guard/test/typed-services.ts');
const FRAMEWORKS = ['@types/express', '@types/koa', 'fastify', 'hono', '@modelcontextprotocol/sdk'];

/** Runs `idclaw/guard` in a project that has installed it, and checks its bundled declarations. */
export function tryGuard(project: string, url: string): void {
  const check = (file: string, text: string, ...flags: string[]) => {
    writeFileSync(join(project, file), text);
    typeCheck(project, file, ...flags);
  };
  writeFileSync(join(project, 'service.mjs'), SERVICE);
  run(project, [process.execPath, 'service.mjs'], { IDENTYCLAW_BASE_URL: url });
  check('service.mts', SERVICE, '--lib', 'es2023');

  // Only now, since the declarations must also compile without them.
  for (const name of FRAMEWORKS) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(join(ROOT, 'node_modules', name), link);
  }
  const services = readFileSync(TYPED_SERVICES, 'utf8').replace('@idclaw/guard', 'idclaw/guard');
  check('frameworks.mts', services, '--skipLibCheck');
}
