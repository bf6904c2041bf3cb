import { implicitAccountKey } from '@idclaw/near-keys';
import { issuerSigned, termsOf } from './issuer-signature.js';
import type { Passport } from './passport.js';
import { formatProviderId, parseProviderId } from './provider-id.js';
import { LOCAL_CONTRACT_ID, type Registry } from './registry.js';

/**
 * How a passport stands to ours. One of our issuers signed a `partner` and a `peer`, and only a
 * partner names that issuer as its provider. None of them signed a `stranger`.
 */
export type Kinship = 'partner' | 'peer' | 'stranger';

export function rootsOf({ metadata }: Passport): { id: string; tokenId: string }[] {
  const { contractId = '', ids = [] } = parseProviderId(metadata.serviceprovider_id) ?? {};
  return ids.map((id) => ({ id, tokenId: formatProviderId({ contractId, ids: [id] }) }));
}

async function kinshipUnder(
  passport: Passport,
  rootId: string,
  issuerAccount: string,
): Promise<Kinship> {
  const { tokenId, metadata } = passport;
  const key = implicitAccountKey(issuerAccount);
  const terms = termsOf(tokenId, metadata);
  if (!key || !(await issuerSigned(terms, metadata.serviceprovider_signature, key)))
    return 'stranger';
  return parseProviderId(metadata.serviceprovider_id)?.ids.includes(rootId) ? 'partner' : 'peer';
}

/**
 * A local registry can replace its issuer and every signature in one step, and a cache may then
 * hold the root from before it and the passport from after, or the reverse.
 */
async function judge(registry: Registry, passport: Passport, id: string, root: Passport) {
  const kinship = await kinshipUnder(passport, id, root.ownerId);
  if (kinship !== 'stranger' || registry.contractId !== LOCAL_CONTRACT_ID) return kinship;
  const [fresh, freshRoot] = await Promise.all(
    [passport, root].map(({ tokenId }) => registry.reread?.(tokenId)),
  );
  if (!freshRoot) return kinship;
  // Only the signature is taken over, so other terms than the registry's stay unsigned.
  const { serviceprovider_signature } = (fresh ?? passport).metadata;
  const metadata = { ...passport.metadata, serviceprovider_signature };
  return kinshipUnder({ ...passport, metadata }, id, freshRoot.ownerId);
}

/** Results hang on the passport objects, so they go when the registry's cache drops those. */
export function createFamilyCheck(
  registry: Registry,
): (passport: Passport, own: Passport) => Promise<Kinship> {
  const knownRoots = new WeakMap<Passport, ReturnType<typeof rootsOf>>();
  const verdicts = new WeakMap<Passport, WeakMap<Passport, Kinship>>();

  return async (passport, own) => {
    const roots = knownRoots.get(own) ?? rootsOf(own);
    knownRoots.set(own, roots);
    let best: Kinship = 'stranger';
    for (const { id, tokenId } of roots) {
      const root = await registry.passport(tokenId);
      if (!root) continue;
      let underRoot = verdicts.get(root);
      if (!underRoot) {
        underRoot = new WeakMap();
        verdicts.set(root, underRoot);
      }
      const kinship = underRoot.get(passport) ?? (await judge(registry, passport, id, root));
      underRoot.set(passport, kinship);
      if (kinship === 'partner') return kinship;
      if (kinship === 'peer') best = kinship;
    }
    return best;
  };
}
