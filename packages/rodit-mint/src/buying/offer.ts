import { IdclawError } from '@idclaw/error-envelope';
import { isAccountId } from '@idclaw/near-keys';
import type { Client } from '@idclaw/rodit-login-client';
import { nearToYocto } from '@idclaw/rodit-passport';
import { z } from 'zod';
import { MINIMUM_FEE } from '../pricing.js';

const account = z.string().refine(isAccountId);
const amount = z.string().refine((text) => nearToYocto(text) !== undefined);

const offerSchema = z.object({
  available: z.boolean(),
  contractId: account,
  feeAccount: account,
  baseFee: amount,
  minimumFee: amount.optional(),
  tiers: z.object({ collectible: z.object({ fee: amount }) }),
  grantableRoutes: z.array(z.string()),
});

export type SellerClient = Pick<Client, 'enrollmentInfo' | 'signClient'>;

export async function readOffer(seller: SellerClient, contractId: string) {
  const { data: offer } = offerSchema.safeParse((await seller.enrollmentInfo()).minting);
  if (!offer) {
    const message = 'The server publishes no usable prices at /.well-known/enrollment.';
    throw new IdclawError('SERVER_REPLY_INVALID', message);
  }
  if (offer.contractId !== contractId) {
    const message = `The server sells passports on ${offer.contractId}, not on ${contractId}.`;
    throw new IdclawError('SERVER_REPLY_INVALID', message);
  }
  if (!offer.available) {
    throw new IdclawError('SERVICE_UNAVAILABLE', 'This server signs no passports.');
  }
  const { feeAccount, grantableRoutes, baseFee, tiers } = offer;
  const prices = { baseFee: Number(baseFee), collectibleFee: Number(tiers.collectible.fee) };
  // The protocol's own minimum binds only the formula. A higher one binds every tier.
  const published = Number(offer.minimumFee ?? 0);
  const minimumFee = published > MINIMUM_FEE ? published : 0;
  return { feeAccount, grantableRoutes, prices: { ...prices, minimumFee } };
}
