import { implicitAccountKey, isAccountId } from '@idclaw/near-keys';
import type { OwnerHistory, Passport } from '@idclaw/rodit-passport';
import type { Nodes, Question } from '../rpc/nodes.js';
import { cachedRead, type ReadContext } from './cached-read.js';
import { optionalViews } from './optional-views.js';
import { readOwnerKeys } from './owner-keys.js';
import { createTokenBatches } from './token-batches.js';
import { contractViews, isSamePassport, MAX_PAGE_BYTES } from './views.js';

export const MAX_LISTED = 1000;

const MB = 1024 * 1024;
const ABSENT_TOKEN_TTL_MS = 1000;
/** Root tokens have long ids of no fixed form. A lone surrogate would make the contract panic. */
const POSSIBLE_TOKEN_ID = /^\P{Cs}{1,256}$/u;

/** Each kind of read has a cache of its own, so that a flood of one kind evicts no other. */
export function createReads(
  contractId: string,
  { ask }: Nodes,
  context: ReadContext,
  owners?: OwnerHistory,
) {
  const views = contractViews(contractId);
  const readToken = createTokenBatches(views, ask);
  const noneIfInvalid = (accountId: string) => (isAccountId(accountId) ? undefined : []);

  /** Callers remember their checks by object, so an unchanged token keeps its object. */
  function reuse(fresh: Passport): Passport {
    const previous = passport.previous(fresh.tokenId);
    return previous && isSamePassport(previous, fresh) ? previous : fresh;
  }

  async function listed(read: () => Promise<Passport[]>) {
    const askedAt = Date.now();
    const list = await read();
    for (const fresh of list) owners?.note(fresh, askedAt);
    return { value: list.map(reuse), absent: list.length === 0 };
  }

  const passport = cachedRead<Passport | null>(context, {
    maxSize: 64 * MB,
    readsAhead: true,
    absentTtlMs: ABSENT_TOKEN_TTL_MS,
    shortcut: (tokenId) => (POSSIBLE_TOKEN_ID.test(tokenId) ? undefined : null),
    async load(tokenId, deadline, lane) {
      const askedAt = Date.now();
      const fresh = await readToken(tokenId, deadline, lane);
      if (fresh) owners?.note(fresh, askedAt);
      return { value: fresh && reuse(fresh), absent: fresh === null };
    },
  });

  const passportsOf = cachedRead<readonly Passport[]>(context, {
    maxSize: 16 * MB,
    readsAhead: true,
    shortcut: noneIfInvalid,
    load: (owner, deadline) =>
      listed(() =>
        ask((node) => views.passportsOf(node, owner, MAX_LISTED), deadline, MAX_PAGE_BYTES),
      ),
  });

  const passportsFrom = cachedRead<readonly Passport[]>(context, {
    maxSize: 16 * MB,
    load(range, deadline) {
      const [index, limit] = range.split('+').map(Number) as [number, number];
      return listed(() =>
        ask((node) => views.passportsFrom(node, index, limit), deadline, MAX_PAGE_BYTES),
      );
    },
  });

  const ownerKeys = cachedRead<readonly Uint8Array[]>(context, {
    maxSize: 24 * MB,
    readsAhead: true,
    shortcut: noneIfInvalid,
    async load(accountId, deadline) {
      const keys = await ask((node) => readOwnerKeys(node, accountId), deadline);
      if (keys) return { value: keys };
      const spelt = implicitAccountKey(accountId);
      return { value: spelt ? [spelt] : [], absent: true };
    },
  });

  const small = <T>(question: (key: string) => Question<T>) =>
    cachedRead<T>(context, {
      maxSize: MB,
      load: async (key, deadline) => ({ value: await ask(question(key), deadline) }),
    });
  const optional = optionalViews(contractId);
  const totalSupply = small(() => views.totalSupply);
  const config = small(() => optional.config);
  const signers = small(() => optional.signers);
  const remainingMints = small((owner) => (node) => optional.remainingMints(node, owner));

  const jsonLd = cachedRead<object>(context, {
    maxSize: 2 * MB,
    load: async (method, deadline) => ({
      value: await ask((node) => views.jsonLd(node, method), deadline),
    }),
  });

  // A failure is kept too, or polling would hold a rate-limited node over its limit.
  const outage = cachedRead<Error | null>(context, {
    maxSize: MB,
    load: (_, deadline) =>
      ask(views.totalSupply, deadline).then(
        () => ({ value: null }),
        (error) => ({ value: error }),
      ),
  });

  return {
    passport,
    passportsOf,
    passportsFrom,
    ownerKeys,
    totalSupply,
    config,
    signers,
    remainingMints,
    jsonLd,
    outage,
  };
}
