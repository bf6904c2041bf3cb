import { isIdclawError } from '@idclaw/error-envelope';
import {
  checkContractFields,
  formatRoutes,
  nearToYocto,
  parsePassportDate,
} from '@idclaw/rodit-passport';
import { warn } from '../chain.js';
import { gasFor, isLocal, readContract } from '../contract/costs.js';
import { requireFloor, requireMinting, requireMintsLeft } from '../contract/state.js';
import { ensureFunds, isRefusal, shortfallOf } from '../funds.js';
import { pricePassport } from '../pricing.js';
import { drawUnusedId, requireUnusedId } from '../unused-id.js';
import { checkSigned } from './check-signed.js';
import { type Entry, writeEntry } from './journal.js';
import { readOffer } from './offer.js';
import type { Purchase } from './purchase.js';
import { fingerprintOf, holderFieldsOf, priceRequestOf } from './wish.js';

async function chooseId({ chain: { registry }, wish }: Purchase): Promise<string> {
  if (wish.tokenId === undefined) return drawUnusedId(registry, wish.traits);
  return requireUnusedId(registry, wish.tokenId);
}

/** Prices, has signed and mints one id: that of the open order, if there is one. */
export async function buy(purchase: Purchase, open?: Entry): Promise<string> {
  const { chain, seller, owner, payer = owner, wish, journal } = purchase;
  const { contractId } = chain.registry;
  const contract = await readContract(chain.registry);
  requireMinting(contract);
  await requireMintsLeft(chain.registry, owner.accountId);
  const { prices, feeAccount, grantableRoutes } = await readOffer(seller, contractId);
  const wished = open ? { ...wish, expires: open.notAfter } : wish;
  const request = priceRequestOf(wished, Date.now(), contractId);
  const { fee, ...priced } = pricePassport(request, prices);
  const deposit = nearToYocto(fee) ?? 0n;
  const needed = deposit + gasFor(chain.registry, 'mint');
  const tobesignedValues = { ...priced, permissioned_routes: formatRoutes(grantableRoutes) };
  const holderFields = holderFieldsOf(wish, contractId);
  // The seller's own fields are not known yet, so this is checked again once they are.
  requireFloor(
    deposit,
    contract.floorFor({ ...tobesignedValues, ...holderFields }, owner.accountId),
  );
  const tokenId = open?.tokenId ?? (await chooseId(purchase));
  await shortfallOf(chain, payer, needed);
  await purchase.confirm?.({
    fee,
    feeAccount,
    contractId,
    payerId: payer.accountId,
    tokenId,
    notAfter: parsePassportDate(priced.not_after) === null ? null : priced.not_after,
    maxRequests: Number(priced.max_requests),
    windowSeconds: Number(priced.maxrq_window),
  });

  // The seller ties the id to these terms, so they are saved before it hears of them.
  const entry: Entry = open ?? {
    version: 1,
    contractId,
    ownerId: owner.accountId,
    wish: fingerprintOf(wish),
    tokenId,
    notAfter: priced.not_after,
  };
  await writeEntry(journal, entry);
  const reply = await seller
    .signClient({ tobesignedValues, mintingfee: fee, token_id: tokenId, tier: request.tier })
    .catch(async (error) => {
      const isLost = isIdclawError(error, 'SIGNCLIENT_TOKEN_ID_INVALID') && !entry.payment;
      if (isLost) await journal.clear();
      throw error;
    });
  const feeData = { token_id: tokenId, mintingfee: fee, mintingfeeaccount: feeAccount };
  const asked = { ...tobesignedValues, token_id: tokenId };
  const { signedFields, feeSignature } = await checkSigned(chain.registry, reply, asked, feeData);
  chain.onStep?.('The issuer signed the terms and the fee, and both are as asked.');

  const metadata = { ...signedFields, ...holderFields };
  if (!isLocal(contractId)) checkContractFields(metadata);
  requireFloor(deposit, contract.floorFor(metadata, owner.accountId));
  await ensureFunds(chain, payer, needed);
  const order = { tokenId, metadata, ownerId: owner.accountId, feeData, feeSignature };
  const onSigned = (pending: object) =>
    writeEntry(journal, {
      ...entry,
      payment: { payerId: payer.accountId, pending: { ...pending } },
    });
  const wallet = chain.walletOf(payer);
  await wallet.mint(order, { onSigned }).catch(async (error) => {
    // The gift and the fee's payout are receipts of their own, and can fail after the mint.
    const isRefused = isIdclawError(error, 'TRANSACTION_REFUSED');
    if (isRefused && (await chain.registry.passport(tokenId))?.ownerId === owner.accountId) {
      return warn(
        chain,
        `The mint succeeded, and a payment that follows it failed. ${error.message}`,
      );
    }
    // The local registry refuses a burnt id, which no read shows. The next run draws another.
    const isSpent = isRefusal(error, 'ExecutionError') && !wish.tokenId && !entry.payment;
    if (isSpent) await journal.clear();
    throw error;
  });
  chain.onStep?.(`Minted ${tokenId}.`);
  return tokenId;
}
