import type { OwnerHistory, Registry } from '@idclaw/rodit-passport';
import { exchangeForReads } from '#read-exchange';
import { requireAccountId, requireInteger } from './arguments.js';
import { createAllowance } from './reads/allowance.js';
import { createBreaker } from './reads/breaker.js';
import { createCap } from './reads/cap.js';
import { createGate, type Lane } from './reads/gate.js';
import { createReads, MAX_LISTED } from './reads/read-kinds.js';
import { TOO_MANY_REQUESTS } from './rpc/node-fault.js';
import { connectNodes, type NodeOptions } from './rpc/nodes.js';

const JSON_LD_VIEWS = { context: 'did_wba_jsonld', 'contract-metadata': 'rodit_metadata_jsonld' };

export interface NearRegistryOptions extends NodeOptions {
  contractId: string;
  /** For a whole read, with its wait in the queue and every URL tried. Default 5000. */
  timeoutMs?: number;
  /** Default 5000; 0 turns the cache off. */
  cacheTtlMs?: number;
  /** Without it, the cap starts at 32 and rises to at most 512 while the node keeps up. */
  maxInFlight?: number;
  /** Called for every passport that is read from a node, and answers `tenureOf`. */
  owners?: OwnerHistory;
  /** A ledger in this process, which then answers these three reads in place of the nodes. */
  ledger?: Pick<Registry, 'passport' | 'passportsOf' | 'ownerKeys'> & {
    stats(): Pick<NearRegistryStats, 'requests' | 'cacheHits' | 'cacheEntries'>;
  };
}

export interface NearRegistryStats {
  /** HTTP requests sent, and reads of a `ledger` that its cache could not answer. */
  requests: number;
  /** Times that an endpoint gave no usable answer. */
  failures: number;
  cacheHits: number;
  cacheEntries: number;
  inFlight: number;
}

export interface NearRegistry extends Registry {
  /** For callers without a session: the same cache, but at most half of the reads in flight. */
  readonly anonymous: Registry;
  /** The number of tokens, root tokens included. */
  totalSupply(): Promise<number>;
  jsonLd(document: 'context' | 'contract-metadata'): Promise<object>;
  /** Throws unless the contract answers. Either outcome is cached, so it is safe to poll. */
  ping(): Promise<void>;
  stats(): NearRegistryStats;
  /** Reads that begin after this call see nothing that was asked before it. */
  clearCache(): void;
}

type PassportReads = Pick<
  Registry,
  'passport' | 'passportsOf' | 'ownerKeys' | 'reread' | 'prefetch'
>;

const fromLedger = (ledger: PassportReads): PassportReads => ({
  passport: (tokenId) => ledger.passport(tokenId),
  reread: (tokenId) => ledger.passport(tokenId),
  passportsOf: (accountId) => ledger.passportsOf(accountId),
  ownerKeys: (accountId) => ledger.ownerKeys(accountId),
});

/**
 * Reads passports and their owners' keys from final blocks. A read finds its answer, finds that
 * there is none, or throws `SERVICE_UNAVAILABLE`.
 *
 * @example
 * const registry = createNearRegistry({ contractId, rpcUrls: ['https://rpc.mainnet.fastnear.com'] });
 * const passport = await registry.passport('cdcqsfbrsncj');
 */
export function createNearRegistry(options: NearRegistryOptions): NearRegistry {
  const { contractId, timeoutMs = 5000, cacheTtlMs = 5000, maxInFlight, ledger } = options;
  requireAccountId('contractId', contractId);
  requireInteger('timeoutMs', timeoutMs, 1);
  requireInteger('cacheTtlMs', cacheTtlMs, 0);
  if (maxInFlight !== undefined) requireInteger('maxInFlight', maxInFlight, 1);

  const allowance = createAllowance(() => nodes.failedAt());
  const nodes = connectNodes(
    {
      ...options,
      onFault(fault) {
        if (fault.reason === TOO_MANY_REQUESTS) allowance.noteScarce();
        options.onFault?.(fault);
      },
    },
    options.fetch ? undefined : exchangeForReads(),
  );
  const breaker = createBreaker(timeoutMs, nodes.answeredAt);
  const gate = createGate(createCap(maxInFlight, nodes.pushedBackAt));
  const counts = { cacheHits: 0 };
  const context = { gate, breaker, allowance, timeoutMs, ttlMs: cacheTtlMs, counts };
  const reads = createReads(contractId, nodes, context, options.owners);

  function prefetch(lane: Lane, tokenId: string, ownerId?: string): boolean {
    const { passport, ownerKeys } = reads;
    const now = performance.now();
    // The keys are only cached. Whoever needs them asks for those of the owner that was just read.
    const owner = ownerId ?? passport.previous(tokenId)?.ownerId;
    const isReadingPassport = passport.prefetch(tokenId, lane, now);
    const wantsKeys = owner !== undefined && (owner === ownerId || ownerKeys.wasRead(owner));
    return (wantsKeys && ownerKeys.prefetch(owner, lane, now)) || isReadingPassport;
  }

  const fromNodes = (lane: Lane): PassportReads => ({
    passport: (tokenId) => reads.passport.read(tokenId, lane),
    reread(tokenId) {
      reads.passport.expire(tokenId);
      return reads.passport.read(tokenId, lane);
    },
    ...(cacheTtlMs > 0 && { prefetch: (tokenId, ownerId) => prefetch(lane, tokenId, ownerId) }),
    passportsOf: (accountId) => reads.passportsOf.read(accountId, lane),
    ownerKeys: (accountId) => reads.ownerKeys.read(accountId, lane),
  });

  const registryFor = (lane: Lane): Registry => ({
    contractId,
    ...(ledger ? fromLedger(ledger) : fromNodes(lane)),
    ...(options.owners && { tenureOf: options.owners.tenureOf }),
    totalSupply: () => reads.totalSupply.read('', lane),
    contractConfig: () => reads.config.read('', lane),
    authorizedSigners: () => reads.signers.read('', lane),
    remainingMints: (accountId) => reads.remainingMints.read(accountId, lane),
    async passportsFrom(index, limit) {
      requireInteger('index', index, 0, Number.MAX_SAFE_INTEGER);
      requireInteger('limit', limit, 0, MAX_LISTED);
      return reads.passportsFrom.read(`${index}+${limit}`, lane);
    },
  });

  return {
    ...registryFor('session'),
    anonymous: registryFor('anonymous'),
    totalSupply: () => reads.totalSupply.read('', 'session'),
    async jsonLd(document) {
      if (!Object.hasOwn(JSON_LD_VIEWS, document)) {
        throw new TypeError('The document is "context" or "contract-metadata".');
      }
      return reads.jsonLd.read(JSON_LD_VIEWS[document], 'session');
    },
    async ping() {
      const outage = await reads.outage.read('', 'session');
      if (outage) throw outage;
    },
    stats() {
      const { requests = 0, cacheHits = 0, cacheEntries = 0 } = ledger?.stats() ?? {};
      return {
        requests: requests + nodes.counts.requests,
        failures: nodes.counts.failures,
        cacheHits: cacheHits + counts.cacheHits,
        cacheEntries: Object.values(reads).reduce((sum, read) => sum + read.size(), cacheEntries),
        inFlight: gate.inFlight(),
      };
    },
    clearCache() {
      for (const read of Object.values(reads)) read.clear();
    },
  };
}
