import { formatCredentials } from '@idclaw/near-keys';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../scripts/workspace.js';
import { CHROMIUM, launchBrowser } from '../test-support/browser.js';
import { serveForTest } from '../test-support/receiver.js';
import { startNearServer } from '../test-support/server.js';

const CLIENT = `
  export { signHola } from '@idclaw/hola-codec';
  export { parseCredentials } from '@idclaw/near-keys';
  export { createClient } from '@idclaw/rodit-login-client';`;

describe.skipIf(!CHROMIUM)('from another origin in Chromium', { timeout: 180_000 }, () => {
  let browser;
  let script;
  beforeAll(async () => {
    const stdin = { contents: CLIENT, resolveDir: ROOT };
    const options = { bundle: true, globalName: 'idclaw', tsconfigRaw: {}, write: false };
    script = (await build({ stdin, ...options })).outputFiles[0].text;
    browser = await launchBrowser();
  }, 180_000);
  afterAll(() => browser?.close());

  /** A page with a `client` for a server whose `CORS_ORIGINS` is made from the page's origin. */
  async function pageFor(originsOf, terms) {
    const { url } = await serveForTest((_, response) =>
      response.setHeader('content-type', 'text/html').end('<!doctype html><title>App</title>'),
    );
    const server = await startNearServer({ CORS_ORIGINS: originsOf(new URL(url).origin) });
    onTestFinished(server.close);
    const holder = await server.enrol(terms);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(url);
    await page.addScriptTag({ content: script });
    await page.evaluate(
      ([baseUrl, key]) => {
        globalThis.credentials = idclaw.parseCredentials(key);
        globalThis.client = idclaw.createClient({ baseUrl, credentials, timeoutMs: 120_000 });
      },
      [server.url, formatCredentials(holder)],
    );
    return { page, server, holder };
  }

  test('a listed page logs in, verifies, and reads a refusal with its Retry-After', async () => {
    const quota = { max_requests: '2', maxrq_window: '3600' };
    const { page, holder } = await pageFor((origin) => `https://app.example, ${origin}/`, quota);
    const outcome = await page.evaluate(async () => {
      const { tokenId } = await client.me();
      const { verified } = await client.verifyHola(await idclaw.signHola(credentials));
      const failureOf = ({ code, retryAfterSeconds }) => ({ code, retryAfterSeconds });
      const overQuota = await client.me().catch(failureOf);
      return {
        tokenId,
        verified,
        overQuota,
        deleted: await client.resume(tokenId).catch(failureOf),
      };
    });
    expect(outcome).toMatchObject({
      tokenId: holder.tokenId,
      verified: true,
      overQuota: { code: 'RATE_LIMIT_EXCEEDED', retryAfterSeconds: expect.any(Number) },
      deleted: { code: 'PERMISSION_DENIED' },
    });
  });

  test('its client takes the renewed JWT from New-Token', async () => {
    const realNow = Date.now;
    let ahead = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + ahead);
    onTestFinished(() => clock.mockRestore());
    const { page } = await pageFor((origin) => origin);
    const jwtInPage = () => page.evaluate(async () => (await client.login()).jwt);
    const first = await jwtInPage();
    ahead = 3_500_000;
    await page.evaluate(() => client.me());
    expect(await jwtInPage()).not.toBe(first);
  });

  test.each([
    ['by default', () => ''],
    ['if only other origins are listed', (origin) => origin.replace('http:', 'https:')],
  ])('a page can read nothing %s', async (_, originsOf) => {
    const { page } = await pageFor(originsOf);
    const codes = await page.evaluate(() =>
      Promise.all([client.agents(), client.me()].map((call) => call.catch(({ code }) => code))),
    );
    expect(codes).toEqual(['SERVER_UNREACHABLE', 'SERVER_UNREACHABLE']);
  });
});
