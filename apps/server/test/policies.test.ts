import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../../test-support/redis';
import { findTool } from '../../../test-support/required-tool';
import { SAVED_FORMS } from '../../../test-support/saved-forms';
import { scratchFolder } from '../../../test-support/scratch';
import { startNearServer, startTestServer } from '../../../test-support/server';

const NAMES = ['terms-of-service', 'privacy-policy', 'data-retention', 'why-identyclaw'];

async function serve(settings = {}, start = startTestServer) {
  const server = await start(settings);
  onTestFinished(() => server.close());
  const get = (name, accept = '*/*') =>
    server.call('GET', `/.well-known/${name}`, { headers: { accept } });
  const all = async () =>
    (await Promise.all(NAMES.map((name) => get(name)))).map(({ text }) => text).join('');
  return { ...server, get, all };
}

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

describe('the built-in policies', () => {
  test('are Markdown unless Accept prefers HTML', async () => {
    const { get } = await serve();
    for (const name of NAMES) {
      for (const accept of [
        '*/*',
        'text/*',
        'application/json',
        'text/html;q=0.9, text/markdown',
      ]) {
        const { headers, text } = await get(name, accept);
        expect(headers.get('content-type')).toBe('text/markdown; charset=utf-8');
        expect(headers.get('vary')).toBe('Accept');
        expect(text).toMatch(/^# /);
      }
      const { headers, text } = await get(name, 'text/html');
      expect(headers.get('content-type')).toBe('text/html; charset=utf-8');
      expect(headers.get('vary')).toBe('Accept');
      expect(text).toContain('<h1>');
    }
  });

  test('describe the defaults, and link only to what answers', async () => {
    const text = await (await serve()).all();
    expect(text).toContain('At most 1 hour 26 minutes 40 seconds');
    expect(text).toContain('not real money');
    expect(text).toContain('The log records each request');
    expect(text).toContain('This server contacts no other');
    const links = new Set([...text.matchAll(/\]\((.+?)\)/g)].map(([, link]) => link));
    expect(links.size).toBeGreaterThan(4);
    for (const link of links)
      expect.soft((await fetch(link, { method: 'HEAD' })).status, link).toBe(200);
  });

  test('follow the settings', async () => {
    const { all } = await serve({
      PUBLIC_URL: 'https://id.example',
      MINTING_FEE: '0.5',
      MINTING_COLLECTIBLE_FEE: '496',
      SECURITY_OPTIONS_SESSION_TTL_SECONDS: '120',
      HOLA_MAX_AGE_CEILING: '3600000',
      PUBLIC_RATE_PER_MINUTE: '77',
      PUBLIC_VERIFY: 'true',
      WEBHOOK_TEST_ENABLED: 'true',
      LOG_LEVEL: 'silent',
    });
    const text = await all();
    const said = [
      '<https://id.example>',
      '0.5 NEAR',
      '496 NEAR',
      'At most 2 minutes',
      '| 1 hour from',
      '77 requests',
      'open to anyone',
      'names a webhook',
      'writes no log',
    ];
    for (const words of said) expect(text).toContain(words);
    expect(text).not.toContain('127.0.0.1');
  });

  test('on NEAR name the contract, and neither a fee that nobody asks nor the RPC URL', async () => {
    const { all, near } = await serve({}, startNearServer);
    const text = await all();
    expect(text).toContain(`NEAR contract \`${near.contractId}\``);
    expect(text).toContain('signs no new passports');
    expect(text).not.toContain(new URL(near.url).host);
  });

  test('name the name servers only where DNS is asked', async () => {
    expect(await (await serve({}, startNearServer)).all()).not.toContain('name servers');
    expect(await (await serve({ DNS_CHECKS: 'true' })).all()).toContain('name servers');
  });

  test.skipIf(!findTool('redis-server'))('name Redis, and not its address', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    const text = await (await serve({ REDIS_URL: redis.url })).all();
    expect(text).toContain('Whoever runs its Redis');
    expect(text).not.toContain(new URL(redis.url).host);
  });
});

describe('POLICIES_DIR', () => {
  const own = '# Términos\n\nBe kind.';
  test.each(SAVED_FORMS)('replaces one policy with a file saved with %s', async (_, encode) => {
    const { get } = await serve({
      POLICIES_DIR: folderWith({ 'terms-of-service.md': encode(own) }),
    });
    expect((await get('terms-of-service', 'text/html')).text).toContain(
      '<h1>Términos</h1>\n<p>Be kind.</p>',
    );
    expect((await get('terms-of-service')).text).toMatch(/^# Términos[^\r]+kind\.\n$/);
    expect((await get('privacy-policy')).text).toMatch(/^# Privacy policy/);
  });

  test('leaves markup as text, and needs no inline style', async () => {
    const markdown = '<script>alert(1)</script> [x](javascript:alert(1))\n\n| a |\n| -: |\n| 1 |';
    const { get } = await serve({ POLICIES_DIR: folderWith({ 'Privacy-Policy.MD': markdown }) });
    const { text } = await get('privacy-policy', 'text/html');
    expect(text).toContain('&lt;script&gt;');
    expect(text).toContain('<td class="align-right">');
    expect(text).not.toMatch(/<script|href="javascript|style=/);
  });

  function withFolderAsFile() {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'data-retention.md'));
    return folder;
  }
  test.each([
    [
      'a missing folder',
      () => join(scratchFolder(), 'gone'),
      /gone is not a folder that can be read/,
    ],
    ['a file for a folder', () => join(folderWith({ a: 'a' }), 'a'), /a is not a folder/],
    ['a folder for a file', withFolderAsFile, /data-retention\.md is not a file that can be read/],
    ['an empty file', () => folderWith({ 'data-retention.md': '\uFEFF\n' }), /\.md is empty/],
    [
      'a code page',
      () => folderWith({ 'data-retention.md': Buffer.from(own, 'latin1') }),
      /data-retention\.md is not UTF-8/,
    ],
  ])('%s stops the start with one line', async (_, folder, reason) => {
    const error = await startTestServer({ POLICIES_DIR: folder() }).catch((thrown) => thrown);
    expect(error.code).toBe('SETTING_INVALID');
    expect(error.message).toMatch(/^POLICIES_DIR: [^\n]+$/);
    expect(error.message).toMatch(reason);
  });
});
