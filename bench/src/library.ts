import type { webcrypto } from 'node:crypto';
import { getResolver, roditDid } from '@idclaw/did-rodit';
import { type HolaVerifier, signHola, verifyHola } from '@idclaw/hola-codec';
import { nobleEd25519, webCryptoVerify } from '@idclaw/near-keys';
import { createNearRegistry } from '@idclaw/near-registry';
import { createTrust } from '@idclaw/rodit-passport';
import { createMemoryStore } from '@idclaw/state-store';
import { createJWT, verifyJWT } from 'did-jwt';
import { type DIDResolutionResult, Resolver } from 'did-resolver';
import { base64url, importJWK, jwtVerify } from 'jose';
import { type Agent, CONTRACT_ID, fromEach, type Population } from './agents.js';
import type { Workshop } from './processes.js';
import { atLeast, type Findings, figure } from './report.js';
import { alternate, ratioOf } from './rounds.js';
import { signedParts } from './signed-parts.js';
import { sodium } from './sodium.js';

// Many short rounds, so that a change in the machine's speed seldom falls between two contenders.
const ROUNDS = 15;

function jwtFrom({ tokenId, signer }: Agent): Promise<string> {
  const sign = async (data: string | Uint8Array) =>
    base64url.encode(await signer.sign(Buffer.from(data)));
  const options = { issuer: roditDid(tokenId), signer: sign, expiresIn: 300 };
  return createJWT({ jti: crypto.randomUUID() }, options, { alg: 'EdDSA' });
}

/** A round: makes `count` new things off the clock, then verifies them one after another. */
function contender<Thing>(
  senders: Agent[],
  count: number,
  make: (sender: Agent) => Promise<Thing>,
  verify: (thing: Thing) => boolean | Promise<boolean>,
): () => Promise<number> {
  return async () => {
    const things = await fromEach(senders, count, make);
    const started = performance.now();
    for (const thing of things) {
      const outcome = verify(thing);
      if (outcome !== true && !(await outcome)) throw new Error('A line did not verify.');
    }
    return (1000 * count) / (performance.now() - started);
  };
}

export async function benchLibrary(population: Population, workshop: Workshop): Promise<Findings> {
  const { senders, server, tokens } = population;
  const rpcUrls = [await workshop.startChain(tokens)];
  const registry = createNearRegistry({ contractId: CONTRACT_ID, rpcUrls, cacheTtlMs: 600_000 });
  const trust = createTrust({ registry, holder: server });
  const verifier = { registry, trust, nonces: createMemoryStore().nonces };
  const self = { self: server.tokenId };
  const verifyWith = (chosen: HolaVerifier) => async (line: string) =>
    (await verifyHola(line, chosen, self)).verified;
  // As it would arrive: one flat string, not the pieces that it was joined from.
  const lineFrom = async (sender: Agent) => Buffer.from(await signHola(sender)).toString();

  const live = new Resolver(getResolver({ registry }));
  const documents = new Map<string, DIDResolutionResult>();
  const keys = new Map<Agent, Awaited<ReturnType<typeof importJWK>>>();
  const webKeys = new Map<Agent, webcrypto.CryptoKey>();
  for (const sender of senders) {
    const raw = Buffer.from(sender.signer.publicKey);
    webKeys.set(sender, await crypto.subtle.importKey('raw', raw, 'Ed25519', false, ['verify']));
    documents.set(roditDid(sender.tokenId), await live.resolve(roditDid(sender.tokenId)));
    const x = base64url.encode(sender.signer.publicKey);
    keys.set(sender, await importJWK({ kty: 'OKP', crv: 'Ed25519', x }, 'EdDSA'));
  }
  const resolver = new Resolver({
    rodit: async (did) => documents.get(did) as DIDResolutionResult,
  });

  const rates = await alternate(
    {
      sodium: contender(senders, 3000, signedParts, ({ signature, message, key }) =>
        sodium.crypto_sign_verify_detached(signature, message, key),
      ),
      ours: contender(senders, 3000, lineFrom, verifyWith(verifier)),
      webCrypto: contender(
        senders,
        1000,
        async (sender) => ({
          ...(await signedParts(sender)),
          key: webKeys.get(sender) as webcrypto.CryptoKey,
        }),
        ({ signature, message, key }) => crypto.subtle.verify('Ed25519', key, signature, message),
      ),
      oursOnWebCrypto: contender(
        senders,
        1000,
        lineFrom,
        verifyWith({ ...verifier, verifySignature: webCryptoVerify }),
      ),
      jose: contender(
        senders,
        1000,
        async (sender) => ({ jwt: await jwtFrom(sender), key: keys.get(sender) as Uint8Array }),
        async ({ jwt, key }) => (await jwtVerify(jwt, key)).payload.iss !== undefined,
      ),
      didJwt: contender(
        senders,
        100,
        jwtFrom,
        async (jwt) => (await verifyJWT(jwt, { resolver })).verified,
      ),
      noble: contender(
        senders,
        100,
        lineFrom,
        verifyWith({ ...verifier, verifySignature: nobleEd25519.verify }),
      ),
    },
    ROUNDS,
  );

  const what = "The library's full verify";
  return {
    targets: [
      atLeast(0.8, what, "libsodium's bare verify", ratioOf(rates.ours, rates.sodium)),
      atLeast(2, what, "jose's `jwtVerify`", ratioOf(rates.ours, rates.jose)),
      atLeast(20, what, "did-jwt's `verifyJWT`", ratioOf(rates.ours, rates.didJwt)),
      atLeast(
        0.7,
        `${what}, without libsodium`,
        "WebCrypto's bare verify",
        ratioOf(rates.oursOnWebCrypto, rates.webCrypto),
      ),
    ],
    figures: [
      ["libsodium's bare verify", figure(rates.sodium, 'a second')],
      ['The library', figure(rates.ours, 'a second')],
      ["WebCrypto's bare verify", figure(rates.webCrypto, 'a second')],
      ['The library on WebCrypto', figure(rates.oursOnWebCrypto, 'a second')],
      ['The library on @noble/ed25519 alone', figure(rates.noble, 'a second')],
      ['jose', figure(rates.jose, 'a second')],
      ['did-jwt', figure(rates.didJwt, 'a second')],
    ],
  };
}
