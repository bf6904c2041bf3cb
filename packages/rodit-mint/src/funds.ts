import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { AccountKey, Chain } from './chain.js';
import { inNear, isLocal } from './contract/costs.js';

export const refusal = (kind: string, message: string) =>
  new IdclawError('TRANSACTION_REFUSED', message, { details: { kind } });

export const isRefusal = (error: unknown, kind: string) =>
  isIdclawError(error, 'TRANSACTION_REFUSED') && error.details?.kind === kind;

/** What the sponsor must send. It throws if something is lacking and there is no sponsor. */
export async function shortfallOf(chain: Chain, key: AccountKey, needed: bigint): Promise<bigint> {
  const balance = await chain.walletOf(key).balance();
  // An implicit account can send nothing until some amount has opened it.
  const lacking = balance === null ? needed || 1n : needed - balance;
  if (lacking <= 0n) return 0n;
  if (chain.sponsor) return lacking;
  const gas = isLocal(chain.registry.contractId) ? 'and any gas' : 'with the gas to attach';
  const wanted = needed > 0n ? `needs ${inNear(needed)} ${gas}` : 'needs some to exist';
  throw refusal(
    'NotEnoughBalance',
    `The account ${key.accountId} has ${inNear(balance ?? 0n)} NEAR, and ${wanted}. Have it funded, and run this again.`,
  );
}

/** Goes by the balance, so a second run sends nothing that the first one did. */
export async function ensureFunds(chain: Chain, key: AccountKey, needed: bigint): Promise<void> {
  const lacking = await shortfallOf(chain, key, needed);
  if (lacking === 0n || !chain.sponsor) return;
  await chain.walletOf(chain.sponsor).sendNear(key.accountId, lacking);
  chain.onStep?.(
    needed > 0n ? `Funded the account with ${inNear(lacking)} NEAR.` : 'Opened the account.',
  );
}
