import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { type Passport, type Registry, termsOf } from '@idclaw/rodit-passport';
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
  const { fee, ...priced } = pricePassport({ ...values, tier }, counter.prices, counter.now);
  checkFee(mintingfee, fee);

  const metadata = { ...own.metadata, ...priced, permissioned_routes };
  return { chosenId, fee, termsFor: (tokenId: string) => termsOf(tokenId, metadata) };
}
