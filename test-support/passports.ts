import { IdclawError } from '@idclaw/error-envelope';
import { randomTokenId } from '@idclaw/facial-tokenid';
import { implicitAccountId, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import {
  formatRoutes,
  readPassport,
  SESSION_ROUTES,
  signAsIssuer,
  termsOf,
} from '@idclaw/rodit-passport';

export const CONTRACT_ID = 'passports.test';
export const ROOT_TOKEN_ID = `bc=near.org;sc=${CONTRACT_ID};id=bfbdbdbdbdbf`;

/** An issuer with its root token, which signs passports for tests. */
export function createIssuer(rootTokenId = ROOT_TOKEN_ID) {
  const issuerSeed = randomSeed();
  const signer = signerFromSeed(issuerSeed);
  const root = {
    token_id: rootTokenId,
    owner_id: implicitAccountId(signer.publicKey),
    metadata: null,
  };

  /** Makes a holder: its key, and a signed token with the given metadata. */
  async function issue({
    seed = randomSeed(),
    tokenId = randomTokenId(),
    owner = '',
    ...fields
  } = {}) {
    const holder = signerFromSeed(seed);
    const accountId = owner || implicitAccountId(holder.publicKey);
    const metadata = {
      openapijson_url: 'http://127.0.0.1/openapi.json',
      not_after: '1970-01-01',
      not_before: '1970-01-01',
      max_requests: '0',
      maxrq_window: '0',
      webhook_url: '',
      webhook_cidr: '0.0.0.0/0',
      userselected_dn: 'NNSWF=Test',
      allowed_cidr: '0.0.0.0/0',
      allowed_iso3166list: '{"allow":["WLD"]}',
      jwt_duration: '3600',
      permissioned_routes: formatRoutes(SESSION_ROUTES),
      subjectuniqueidentifier_url: 'http://127.0.0.1',
      serviceprovider_id: rootTokenId,
      ...fields,
    };
    metadata.serviceprovider_signature ??= await signAsIssuer(termsOf(tokenId, metadata), signer);
    const token = { token_id: tokenId, owner_id: accountId, metadata };
    return { tokenId, accountId, seed, signer: holder, token };
  }

  return { seed: issuerSeed, signer, root, issue };
}

/** A registry in a Map, for package tests that need no HTTP. Set `down` to make every read fail. */
export function createTestRegistry() {
  const issuer = createIssuer();
  const passports = new Map([[ROOT_TOKEN_ID, readPassport(issuer.root)]]);
  const keys = new Map();
  const read =
    (answer) =>
    async (...args) => {
      if (registry.down) throw new IdclawError('SERVICE_UNAVAILABLE', 'The registry is down.');
      return answer(...args);
    };
  const registry = {
    down: false,
    contractId: CONTRACT_ID,
    issuer,
    passports,
    keys,
    passport: read((tokenId) => passports.get(tokenId) ?? null),
    passportsOf: read((owner) => [...passports.values()].filter((p) => p.ownerId === owner)),
    passportsFrom: read((index, limit) => [...passports.values()].slice(index, index + limit)),
    ownerKeys: read((accountId) => keys.get(accountId) ?? []),
    async enrol(fields = {}, by = issuer) {
      const holder = await by.issue(fields);
      passports.set(holder.tokenId, readPassport(holder.token));
      keys.set(holder.accountId, [holder.signer.publicKey]);
      return holder;
    },
    /** Gives a passport to a new account, and returns that holder. */
    transfer({ tokenId, token }) {
      const signer = signerFromSeed(randomSeed());
      const accountId = implicitAccountId(signer.publicKey);
      passports.set(tokenId, readPassport({ ...token, owner_id: accountId }));
      keys.set(accountId, [signer.publicKey]);
      return { tokenId, accountId, signer, token };
    },
  };
  return registry;
}
