import { timingSafeEqual } from 'node:crypto';
import { createRequire } from 'node:module';
import type { Ed25519 } from './ed25519.js';
import { nobleEd25519 } from './noble.js';
import { opensslSigning } from './openssl-signing.js';

/** Loading libsodium takes as long as Node takes to start, which a few signatures do not repay. */
const USES_BEFORE_LOADING = 16;

interface Sodium {
  crypto_sign_seed_keypair(publicKey: Uint8Array, secretKey: Uint8Array, seed: Uint8Array): void;
  crypto_sign_detached(signature: Uint8Array, message: Uint8Array, secretKey: Uint8Array): void;
  crypto_sign_verify_detached(
    signature: Uint8Array,
    message: Uint8Array,
    publicKey: Uint8Array,
  ): boolean;
}

/** Handed shared memory, the binding does nothing and says nothing. */
const unshared = (bytes: Uint8Array) =>
  bytes.buffer instanceof SharedArrayBuffer ? Uint8Array.from(bytes) : bytes;

function sodiumEd25519(sodium: Sodium): Ed25519 {
  // V8 keeps small arrays on its own heap, and moving each out for the binding costs a microsecond.
  const [signatureCopy, keyCopy] = [Buffer.alloc(64), Buffer.alloc(32)];

  function keyPairOf(seed: Uint8Array): { publicKey: Uint8Array; secretKey: Uint8Array } {
    const pair = { publicKey: new Uint8Array(32), secretKey: new Uint8Array(64) };
    sodium.crypto_sign_seed_keypair(pair.publicKey, pair.secretKey, unshared(seed));
    return pair;
  }

  // Deriving the key costs nearly as much as signing with it. It begins with its seed.
  const secretKeys = new WeakMap<Uint8Array, Uint8Array>();
  function secretKeyOf(seed: Uint8Array): Uint8Array {
    const known = secretKeys.get(seed);
    if (known && seed.length === 32 && timingSafeEqual(known.subarray(0, 32), seed)) return known;
    const { secretKey } = keyPairOf(seed);
    secretKeys.set(seed, secretKey);
    return secretKey;
  }

  return {
    name: 'libsodium',
    publicKeyOf: (seed) => keyPairOf(seed).publicKey,
    sign(message, seed) {
      const signature = new Uint8Array(64);
      sodium.crypto_sign_detached(signature, unshared(message), secretKeyOf(seed));
      return signature;
    },
    verify(signature, message, publicKey) {
      if (signature.length !== 64 || publicKey.length !== 32) return false;
      signatureCopy.set(signature);
      keyCopy.set(publicKey);
      return sodium.crypto_sign_verify_detached(signatureCopy, unshared(message), keyCopy);
    },
  };
}

function fastestAvailable(): Ed25519 {
  try {
    return sodiumEd25519(createRequire(import.meta.url)('sodium-native'));
  } catch {
    return nobleEd25519;
  }
}

let loaded: Ed25519 | undefined;
let uses = 0;

function backEnd(): Ed25519 {
  loaded ??= fastestAvailable();
  return loaded;
}

/** Signing is deterministic, so no caller can tell which of the two did it. */
function withSeed(seed: Uint8Array, use: (signing: typeof opensslSigning) => Uint8Array) {
  if (loaded || seed.length !== 32 || ++uses > USES_BEFORE_LOADING) return use(backEnd());
  try {
    return use(opensslSigning);
  } catch {
    // A build of Node without Ed25519.
    return use(backEnd());
  }
}

export const ed25519: Ed25519 = {
  get name() {
    return backEnd().name;
  },
  publicKeyOf: (seed) => withSeed(seed, (signing) => signing.publicKeyOf(seed)),
  sign: (message, seed) => withSeed(seed, (signing) => signing.sign(message, seed)),
  verify: (signature, message, publicKey) => backEnd().verify(signature, message, publicKey),
};
