import { gzipSync } from 'node:zlib';
import { signHola, verifyHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { readPassport } from '@idclaw/rodit-passport';
import { createMemoryStore } from '@idclaw/state-store';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../scripts/workspace.js';
import { CHROMIUM, launchBrowser } from '../test-support/browser.js';
import { ED25519_VECTORS } from '../test-support/ed25519-vectors.js';
import { serveForTest } from '../test-support/receiver.js';

const PORTABLE = [
  'agent',
  'hola-codec',
  'facial-tokenid',
  'did-rodit',
  'rodit-login-client',
  'error-envelope',
];
const SIGN_AND_VERIFY = `
  export { signHola, verifyHola } from '@idclaw/hola-codec';
  export { signerFromSeed } from '@idclaw/near-keys';`;

/** Bundles as a user's tool would: from dist, by the export conditions. A Node import fails it. */
async function bundle(contents) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    metafile: true,
    write: false,
  });
  expect(warnings).toEqual([]);
  expect(Object.keys(metafile.inputs).filter((file) => file.endsWith('.ts'))).toEqual([]);
  return outputFiles[0].text;
}

it.each(PORTABLE)('%s bundles for the browser, and uses no global of Node', async (name) => {
  const code = await bundle(`export * from '@idclaw/${name}';`);
  expect(code).not.toMatch(/(?<![\w.$"'])(Buffer\.\w|process\.\w|require\(|__dirname)/);
});

it('signing and verifying weigh at most 20 kB, minified and gzipped', async ({ annotate }) => {
  const bytes = gzipSync(await bundle(SIGN_AND_VERIFY)).length;
  await annotate(`${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(20_000);
});

describe.skipIf(!CHROMIUM)('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** A page that has the bundle's exports in `globalThis.bundle`. */
  async function pageWith(contents) {
    const code = await bundle(contents);
    const { url } = await serveForTest((request, response) => {
      const isScript = request.url === '/bundle.js';
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
      response.end(isScript ? code : '<!doctype html><title>Bundle</title>');
    });
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(url);
    await page.evaluate("import('/bundle.js').then((module) => { globalThis.bundle = module; })");
    return page;
  }

  it('each package loads with all the exports that it has on Node', async () => {
    const page = await pageWith(
      PORTABLE.map((name) => `export * as "${name}" from '@idclaw/${name}';`).join('\n'),
    );
    for (const name of PORTABLE) {
      const inBrowser = await page.evaluate((key) => Object.keys(globalThis.bundle[key]), name);
      const onNode = Object.keys(await import(`../packages/${name}/src/index.ts`));
      expect(inBrowser.sort()).toEqual(onNode.sort());
    }
  });

  it("verifies with the browser's WebCrypto, and gives libsodium's verdict on each edge case", async () => {
    const page = await pageWith("export { ed25519, findSigningKey } from '@idclaw/near-keys';");
    const verdicts = await page.evaluate(async (vectors) => {
      const { ed25519, findSigningKey } = globalThis.bundle;
      const verify = crypto.subtle.verify.bind(crypto.subtle);
      let byBrowser;
      crypto.subtle.verify = async (...args) => (byBrowser = await verify(...args));
      const found = [];
      for (const { name, ...vector } of vectors) {
        const [signature, message, key] = ['signature', 'message', 'key'].map((part) =>
          Uint8Array.from(vector[part]),
        );
        byBrowser = false;
        const byDefault = (await findSigningKey(signature, message, [key])) === key;
        found.push([name, byDefault, byBrowser, ed25519.verify(signature, message, key)]);
      }
      return found;
    }, ED25519_VECTORS);
    expect(verdicts).toEqual(
      ED25519_VECTORS.map(({ name, isValid }) => [name, isValid, isValid, isValid]),
    );
  });

  it('an agent with a WebCrypto key seals a task that another opens', async () => {
    const page = await pageWith("export { createAgent } from '@idclaw/agent';");
    const tokenId = 'cdcqsfbrsncj';
    const token = { token_id: tokenId, owner_id: 'scout.near', metadata: { not_after: '0' } };
    const opened = await page.evaluate(async (passport) => {
      const keys = await crypto.subtle.generateKey('Ed25519', false, ['sign', 'verify']);
      const signer = {
        publicKey: new Uint8Array(await crypto.subtle.exportKey('raw', keys.publicKey)),
        sign: async (bytes) =>
          new Uint8Array(await crypto.subtle.sign('Ed25519', keys.privateKey, bytes)),
      };
      const credentials = { signer, tokenId: passport.tokenId };
      const direct = {
        registry: { passport: async () => passport, ownerKeys: async () => [signer.publicKey] },
        nonces: { spend: async () => 'spent', isSpent: async () => false },
      };
      const sender = await globalThis.bundle.createAgent({ credentials });
      const receiver = await globalThis.bundle.createAgent({ credentials, direct });
      return receiver.open(await sender.seal({ count: 'stars' }, { to: receiver.tokenId }));
    }, readPassport(token));
    expect(opened).toMatchObject({ verified: true, task: { count: 'stars' } });
  });

  it("signs a line that Node verifies, and tells Node's line from a forged one", async () => {
    const [tokenId, seed] = ['cdcqsfbrsncj', randomSeed()];
    const signer = signerFromSeed(seed);
    const token = { token_id: tokenId, owner_id: 'scout.near', metadata: { not_after: '0' } };
    const passport = readPassport(token);
    const genuine = await signHola({ tokenId, signer });
    const forged = await signHola({ tokenId, signer: signerFromSeed(randomSeed()) });

    const page = await pageWith(SIGN_AND_VERIFY);
    const { line, reasons } = await page.evaluate(
      async ({ passport, seed, lines }) => {
        const { signHola, verifyHola, signerFromSeed } = globalThis.bundle;
        const signer = signerFromSeed(Uint8Array.from(seed));
        const spent = new Set();
        const verifier = {
          registry: { passport: async () => passport, ownerKeys: async () => [signer.publicKey] },
          nonces: {
            spend: async ({ key }) => (spent.has(key) ? 'replayed' : spent.add(key) && 'spent'),
            isSpent: async (key) => spent.has(key),
          },
        };
        const reasons = [];
        for (const line of lines) reasons.push((await verifyHola(line, verifier)).failureReasons);
        return { line: await signHola({ tokenId: passport.tokenId, signer }), reasons };
      },
      { passport, seed: [...seed], lines: [genuine, genuine, forged] },
    );

    expect(reasons).toEqual([[], ['nonce_replay'], ['signature_invalid']]);
    const registry = { passport: async () => passport, ownerKeys: async () => [signer.publicKey] };
    const { verified } = await verifyHola(line, { registry, nonces: createMemoryStore().nonces });
    expect(verified).toBe(true);
  });
});
