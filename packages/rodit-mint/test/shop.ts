import { openLocalRegistry } from '@idclaw/local-registry';
import { implicitAccountId, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createNearAccount, createNearRegistry } from '@idclaw/near-registry';
import { createSeller, issuerSigner } from '@idclaw/rodit-mint';
import { createMemoryStore } from '@idclaw/state-store';
import { scratchFolder } from '../../../test-support/scratch.js';

export function newKey() {
  const signer = signerFromSeed(randomSeed());
  return { signer, accountId: implicitAccountId(signer.publicKey) };
}

export function memoryJournal() {
  const journal = {
    text: undefined,
    read: async () => journal.text,
    write: async (text) => void Object.assign(journal, { text }),
    clear: async () => void Object.assign(journal, { text: undefined }),
  };
  return journal;
}

/** A ledger and a seller in this process, with an account that gets nothing but fees. */
export async function openShop() {
  const local = await openLocalRegistry({
    dataDir: scratchFolder(),
    publicUrl: 'http://localhost',
  });
  const keyOf = (name) => readCredentialsFile(local.credentialsPath(name));
  const node = { contractId: local.contractId, rpcUrls: ['http://localhost'], fetch: local.fetch };
  const registry = createNearRegistry({ ...node, cacheTtlMs: 0 });
  const walletOf = (key) => createNearAccount({ ...node, ...key });
  const chain = { registry, walletOf, sponsor: await keyOf('operator') };
  const [till, issuer, holder] = [newKey(), await keyOf('issuer'), await keyOf('server')];
  const { signedIds } = createMemoryStore();

  function sellerWith(options = {}) {
    const signer = issuerSigner(issuer.signer);
    const feeAccount = till.accountId;
    const seller = createSeller({ registry, holder, signer, signedIds, feeAccount, ...options });
    return {
      enrollmentInfo: async () => ({ minting: await seller.offer() }),
      signClient: (body) => seller.sign(body),
    };
  }

  function purchase(wish = {}) {
    const journal = memoryJournal();
    const dn = { nameNotSharedWithFamily: 'Ada' };
    return { chain, seller: sellerWith(), owner: newKey(), wish: { dn, ...wish }, journal };
  }

  const takings = async () => (await walletOf(till).balance()) ?? 0n;
  return { chain, issuer, keyOf, sellerWith, purchase, takings, close: local.close };
}

/** Wraps objects so that the nth moment before or after any of their calls, and all later, throws. */
export function crashAt(moment) {
  let moments = 0;
  const tick = () => {
    if (++moments >= moment) throw new Error('crash');
  };
  const fragile =
    (call) =>
    async (...args) => {
      tick();
      const result = await call(...args);
      tick();
      return result;
    };
  const wrap = (target) =>
    new Proxy(target, {
      get: (_, name) => (typeof target[name] === 'function' ? fragile(target[name]) : target[name]),
    });
  const chain = ({ walletOf, ...rest }) => ({ ...rest, walletOf: (key) => wrap(walletOf(key)) });
  return { wrap, chain, fragile };
}
