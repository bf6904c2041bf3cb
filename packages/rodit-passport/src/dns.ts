import { NODATA, NOTFOUND, Resolver } from 'node:dns/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { LRUCache } from 'lru-cache';
import type { TxtLookup } from './trust.js';

export interface TxtLookupOptions {
  /** Addresses, each with an optional port. Defaults to the system's. */
  servers?: readonly string[];
  /** For each of two tries at each server. Default 1,000. */
  timeoutMs?: number;
  /** Default 5,000. */
  cacheTtlMs?: number;
}

/**
 * Looks for TXT records in DNS, with a short cache. Only "no such name" and "no such record" count
 * as absent: a failing server must not hide a revocation.
 *
 * @example
 * createTrust({ registry, holder, hasTxtRecord: createTxtLookup() });
 */
export function createTxtLookup(options: TxtLookupOptions = {}): TxtLookup {
  const { servers = [], timeoutMs = 1000, cacheTtlMs = 5000 } = options;
  const resolver = new Resolver({ timeout: timeoutMs, tries: 2 });
  if (servers.length > 0) resolver.setServers(servers);
  const answers = new LRUCache<string, Promise<boolean>>({
    max: 10_000,
    ttl: Math.max(1, cacheTtlMs),
  });

  async function ask(name: string): Promise<boolean> {
    try {
      return (await resolver.resolveTxt(name)).length > 0;
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code === NODATA || code === NOTFOUND) return false;
      answers.delete(name);
      throw new IdclawError('SERVICE_UNAVAILABLE', 'DNS did not answer.', { cause });
    }
  }

  return (name) => {
    let answer = answers.get(name);
    if (!answer) {
      answer = ask(name);
      answers.set(name, answer);
    }
    return answer;
  };
}

/**
 * Tells whether to make the DNS checks: as the setting says, or else on NEAR itself.
 *
 * @example
 * checksDns(undefined, 'passports.near'); // true
 */
export const checksDns = (setting: boolean | undefined, contractId: string): boolean =>
  setting ?? /\.(near|testnet)$/.test(contractId);
