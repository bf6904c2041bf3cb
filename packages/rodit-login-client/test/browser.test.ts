import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { CHROMIUM, launchBrowser } from '../../../test-support/browser.js';
import { startNearServer } from '../../../test-support/server.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** Bundles the source, with the Ed25519 that the export conditions give a browser. */
async function bundle() {
  const contents = `export * as auth from '@idclaw/rodit-auth';
    export { createClient } from '@idclaw/rodit-login-client';
    export { signerFromSeed } from '@idclaw/near-keys';`;
  const paths = {
    '#ed25519': ['./packages/near-keys/src/ed25519-portable.ts'],
    '@idclaw/*': ['./packages/*/src/index.ts'],
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    tsconfigRaw: { compilerOptions: { baseUrl: ROOT, paths } },
    bundle: true,
    platform: 'browser',
    globalName: 'idclaw',
    footer: { js: 'globalThis.idclaw = idclaw;' },
    write: false,
  });
  return outputFiles[0].text;
}

test.skipIf(!CHROMIUM)(
  'in a browser it logs in, verifies, and follows no redirect',
  async () => {
    const server = await startNearServer();
    onTestFinished(server.close);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await (await browser.newContext({ bypassCSP: true })).newPage();
    await page.goto(`${server.url}/health`);
    await page.evaluate(await bundle());

    const { seed, tokenId } = await server.enrol();
    const results = await page.evaluate(
      async (bytes) => {
        const { createClient, signerFromSeed } = globalThis.idclaw;
        const credentials = { signer: signerFromSeed(Uint8Array.from(bytes)) };
        const client = createClient({ baseUrl: location.origin, credentials });
        const { verified, peerTokenId } = await client.verifyHola(await client.signHola());
        const moved = await client.request('GET', '/swagger.json').catch((error) => error.message);
        const given = await createClient({ baseUrl: location.origin, fetch }).health();
        return [verified, peerTokenId, moved, given.checks.registry.kind];
      },
      [...seed],
    );
    expect(results).toEqual([true, tokenId, expect.stringContaining('redirects'), 'near']);
  },
  180_000,
);
