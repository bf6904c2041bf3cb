import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { startNearServer, startTestServer } from '../../../../test-support/server.js';
import { NOTES, scopesFile, tokensAt } from './requests.js';

async function start(table) {
  const path = scopesFile(table);
  const server = await startNearServer({ OAUTH_SCOPES_FILE: path, OAUTH_TOKEN_TTL_SECONDS: '60' });
  onTestFinished(server.close);
  return { ...server, ...tokensAt(server), path, ada: await server.enrol() };
}

test('a token has the scopes that were asked for and that the file gives', async () => {
  const { ask, enrol, path, ada } = await start({});
  scopesFile({ [`${NOTES}/`]: { read: ['*'], write: [ada.tokenId] } }, path);
  const bob = await enrol();
  const scopeOf = async (holder, fields) => {
    const { json, claims } = await ask(holder, fields);
    expect(claims?.scope).toBe(json.scope);
    return json.error ?? json.scope;
  };
  expect(await scopeOf(ada)).toBe('read write');
  expect(await scopeOf(ada, { scope: 'write write delete' })).toBe('write');
  expect(await scopeOf(bob, { scope: '' })).toBe('read');
  expect(await scopeOf(bob, { scope: 'write __proto__' })).toBe('invalid_scope');
  expect(await scopeOf(ada, { resource: `${NOTES}/other` })).toBeUndefined();
  const { claims } = await ask(ada, { resource: 'HTTPS://Notes.example:443' });
  expect(claims).toMatchObject({
    aud: 'HTTPS://Notes.example:443',
    scope: 'read write',
    exp: claims.iat + 60,
  });
});

test('a broken edit leaves the last good file in force, and is logged once', async () => {
  const { ask, path, logs, ada } = await start({ [NOTES]: { read: ['*'] } });
  for (const spoil of [() => scopesFile('{"a": [],}', path), () => rmSync(path)]) {
    logs.length = 0;
    spoil();
    expect([(await ask(ada)).json.scope, (await ask(ada)).json.scope]).toEqual(['read', 'read']);
    expect(logs.filter((line) => line.includes(path))).toHaveLength(1);
  }
  scopesFile({ [NOTES]: { write: ['*'] } }, path);
  expect((await ask(ada)).json.scope).toBe('write');
});

test('a server does not start with a broken file', async () => {
  const OAUTH_SCOPES_FILE = scopesFile({ [NOTES]: { read: '*' } });
  await expect(startTestServer({ OAUTH_SCOPES_FILE })).rejects.toThrow(
    /OAUTH_SCOPES_FILE: .*"read" must be a list/,
  );
});
