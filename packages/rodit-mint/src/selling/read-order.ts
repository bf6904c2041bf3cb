import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { formatRoutes, type Passport, type Registry, termsOf } from '@idclaw/rodit-passport';
import { isLocal, readContract } from '../contract/costs.js';
import { endDate, startDate } from '../contract/dates.js';
import { type Prices, pricePassport, readTier } from '../pricing.js';
import { requireUnusedId } from '../unused-id.js';
import { checkPermissions, grantableRoutes } from './permissions.js';

const FEE_TOLERANCE = 0.000001;
const MAX_QUOTED_LENGTH = 64;
const NUMBER = /^\d+(\.\d+)?(e[+-]?\d+)?$/i;

interface Counter {
  registry: Registry;
  prices: Prices;
  now: number;
  ownPassport(): Promise<Passport>;
}

const isAbsent = (value: unknown) => (value ?? '') === '';

function checkFee(given: unknown, serverFee: string): void {
  // An object may be nested too deeply to be written out.
  const text = typeof given === 'object' ? 'not a number' : String(given).trim();
  if (NUMBER.test(text) && Math.abs(Number(text) - Number(serverFee)) <= FEE_TOLERANCE) return;
  throw new IdclawError('SIGNCLIENT_FEE_MISMATCH', `The fee is ${serverFee} NEAR.`, {
    details: { clientFee: text.slice(0, MAX_QUOTED_LENGTH), serverFee },
  });
}

/** Covers the contract's floor for all grantable routes, or for these if they take more room. */
export async function lowestFee(
  counter: Pick<Counter, 'registry' | 'prices'>,
  own: Passport | null,
  routes = '',
) {
  const { lowestFeeFor } = await readContract(counter.registry);
  const fees = [formatRoutes(grantableRoutes(own)), routes].map((permissioned_routes) =>
    lowestFeeFor({ ...own?.metadata, permissioned_routes }),
  );
  return Math.max(counter.prices.minimumFee ?? 0, ...fees);
}

/** Checks a request in the protocol's order, so that each fault has one code everywhere. */
export async function readOrder(body: Record<string, unknown>, counter: Counter) {
  const { tobesignedValues: values, mintingfee } = body;
  if (!isJsonObject(values)) {
    throw new IdclawError('SIGNCLIENT_TOBESIGNED_MISSING', 'tobesignedValues must be an object.');
  }
  if (isAbsent(mintingfee)) {
    throw new IdclawError('SIGNCLIENT_FEE_MISSING', 'mintingfee must state the fee in NEAR.');
  }
  const named = [body.token_id, values.token_id].find((id) => !isAbsent(id));
  const chosenId = named === undefined ? undefined : await requireUnusedId(counter.registry, named);
  const tier = readTier(body.tier);
  const own = await counter.ownPassport();
  const permissioned_routes = checkPermissions(values.permissioned_routes, grantableRoutes(own));
  const prices = {
    ...counter.prices,
    minimumFee: await lowestFee(counter, own, permissioned_routes),
  };
  const { fee, ...priced } = pricePassport({ ...values, tier }, prices, counter.now);
  const dates = !isLocal(counter.registry.contractId) && {
    not_before: startDate(own.metadata.not_before),
    not_after: endDate(priced.not_after, counter.now),
  };
  checkFee(mintingfee, fee);

  const metadata = { ...own.metadata, ...priced, ...dates, permissioned_routes };
  return { chosenId, fee, termsFor: (tokenId: string) => termsOf(tokenId, metadata) };
}
