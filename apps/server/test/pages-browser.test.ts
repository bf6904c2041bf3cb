import { signHola } from '@idclaw/hola-codec';
import { formatDn } from '@idclaw/rodit-passport';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CHROMIUM, launchBrowser } from '../../../test-support/browser';
import { startNearServer } from '../../../test-support/server';

const MARKUP = `"><img src=/planted onerror=alert(1)><script>alert(2)</script>`;

describe.skipIf(!CHROMIUM)('in Chromium', { timeout: 180_000 }, () => {
  let browser;
  let server;
  let marked;
  beforeAll(async () => {
    // A public URL other than the one that is opened shows that no page depends on it.
    const settings = { PUBLIC_URL: 'http://localhost', LOGIN_HOSTS: '127.0.0.1' };
    [browser, server] = await Promise.all([launchBrowser(), startNearServer(settings)]);
    marked = await server.enrol({
      webhook_url: 'javascript:alert(3)',
      userselected_dn: formatDn({
        nameNotSharedWithFamily: `\u202e${MARKUP}`,
        creature: `\u2067</bdi>${'W'.repeat(200)}`,
        contactUri: 'javascript:alert(4)',
        avatarUrl: `${server.url}/planted.png`,
        emojiUrl: `${server.url}/planted.svg`,
      }),
    });
    for (let count = 0; count < 28; count++) await server.enrol();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** The test fails on any error, policy violation, dialog or stray request in the page. */
  async function visit(path, { origin = server.url, ...options } = {}) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(120_000);
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    await page.route(
      (url) => url.origin !== origin || url.pathname.includes('planted'),
      (route) => faults.push(route.request().url()) && route.abort(),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(origin + path);
    return page;
  }

  async function tabTo(page, selector) {
    const isThere = () =>
      page.evaluate((wanted) => document.activeElement.matches(wanted), selector);
    for (let presses = 0; presses < 40 && !(await isThere()); presses++)
      await page.keyboard.press('Tab');
    expect(await isThere(), selector).toBe(true);
  }

  const follow = (page) => Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);

  test('the keyboard pages through every agent and opens one', async () => {
    const page = await visit('/');
    const ids = () => page.locator('.card .id').allTextContents();
    const first = await ids();
    expect(await page.locator('.card svg').count()).toBe(24);
    await tabTo(page, '[rel=next]');
    await follow(page);
    const second = await ids();
    const { agents } = (await server.call('GET', '/api/agents?limit=100')).json;
    expect([...first, ...second]).toEqual(agents.map(({ tokenId }) => tokenId));
    expect(await page.locator('[rel=next]').count()).toBe(0);

    await tabTo(page, '.skip');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await follow(page);
    expect(await page.textContent('h1')).toBe(second[0]);
    expect((await page.locator('.traits b').allTextContents()).join('')).toBe(second[0]);
  });

  test('markup, overrides and addresses in a DN stay text', async () => {
    for (const path of ['/', `/agents/${marked.tokenId}`]) {
      const page = await visit(path);
      const text = await page.textContent('main');
      expect(text).toContain(`\\u202e${MARKUP}`);
      expect(text).not.toMatch(/\p{Bidi_Control}/u);
      expect(await page.locator('main img, script, a:not([href^="/"], [href^="#"])').count()).toBe(
        0,
      );
    }
  });

  test('a line is explained from the keyboard, and stays out of the address', async () => {
    const line = await signHola(marked, { recipient: '<B>BOLD' });
    const pasted = `\n</textarea>${MARKUP}\n${line}`;
    const page = await visit('/explain');
    await tabTo(page, 'textarea');
    await page.keyboard.insertText(pasted);
    await page.keyboard.press('Tab');
    await follow(page);
    expect(page.url()).toBe(`${server.url}/explain#result`);
    expect(await page.locator('.fields code').allTextContents()).toEqual(line.split('/'));
    expect(await page.inputValue('textarea')).toBe(pasted);
  });

  test('every page fits a small phone', async () => {
    const page = await visit('/explain', { viewport: { width: 320, height: 640 } });
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    await page.fill('textarea', await signHola(marked));
    await page.focus('button');
    await follow(page);
    expect(await width()).toBe(320);
    for (const path of [
      '/',
      `/agents/${marked.tokenId}`,
      '/enrol',
      '/.well-known/data-retention',
      '/docs',
    ]) {
      await page.goto(server.url + path);
      if (path === '/docs') await page.waitForSelector('.opblock');
      expect.soft(await width(), path).toBe(320);
    }
  });

  test('the colours follow the system', async () => {
    const page = await visit('/enrol');
    const red = (property) =>
      page.evaluate((name) => Number(/\d+/.exec(getComputedStyle(document.body)[name])), property);
    const contrast = async () => (await red('backgroundColor')) - (await red('color'));
    expect(await contrast()).toBeGreaterThan(180);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await contrast()).toBeLessThan(-180);
  });

  test('an empty registry invites the first agent', async () => {
    const empty = await startNearServer();
    onTestFinished(() => empty.close());
    empty.near.removeToken(empty.own.tokenId);
    const page = await visit('/', { origin: empty.url });
    expect(await page.textContent('.empty')).toContain('No passports yet');
    await page.click('.empty a');
    // A server with no passport of its own sells none.
    await page.getByRole('heading', { name: 'Ask the operator' }).waitFor();
  });

  test('the reference shows every operation and calls one, asking no other host', async () => {
    const page = await visit('/docs');
    const { paths } = (await server.call('GET', '/openapi.json')).json;
    const health = page.locator('.opblock', { has: page.locator('[data-path="/health"]') });
    await health.locator('.opblock-summary-control').click();
    expect(await page.locator('.opblock').count()).toBe(
      Object.values(paths).flatMap(Object.keys).length,
    );
    await health.getByRole('button', { name: 'Try it out' }).click();
    await health.getByRole('button', { name: 'Execute' }).click();
    expect(
      await health.locator('.live-responses-table tbody .response-col_status').textContent(),
    ).toBe('200');
  });
});
