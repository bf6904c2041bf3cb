import { isJsonObject } from '@idclaw/error-envelope';
import {
  type FeeData,
  isSignedByIssuer,
  listsAdminRoute,
  nearToYocto,
} from '@idclaw/rodit-passport';
import { z } from 'zod';
import { type Call, requireDeposit, requireReachable } from './call.js';
import { checkMetadata, newTokenArguments, refuseServerMark, requireFreeId } from './new-token.js';
import { panic } from './panic.js';
import { accountId, readArguments } from './read-arguments.js';
import { issuerKey, requireIssuerSignature } from './roles.js';

const mintArguments = newTokenArguments.extend({
  owneraccount_id: accountId,
  mintingfee_account: accountId,
  mintingfee_value: z.string(),
  fee_signature_base64url: z.string(),
  fee_data_json: z.string(),
});

function statesFee(json: string, fee: FeeData): boolean {
  try {
    const stated: unknown = JSON.parse(json);
    return (
      isJsonObject(stated) && Object.entries(fee).every(([name, value]) => stated[name] === value)
    );
  } catch {
    return false;
  }
}

export function mint(call: Call): void {
  const { tokens, succession, acts } = call.ledger;
  const { token_id, metadata, ...args } = readArguments(mintArguments, call.args);
  if (succession.isMintingPaused(Date.now())) {
    panic("The issuer's key is being replaced. Try again in a few seconds.");
  }
  requireFreeId(call.ledger, token_id);
  checkMetadata(metadata);
  refuseServerMark(metadata);
  requireReachable(call, args.owneraccount_id);

  const fee = {
    token_id,
    mintingfee: args.mintingfee_value,
    mintingfeeaccount: args.mintingfee_account,
  };
  if (!statesFee(args.fee_data_json, fee)) panic('The fee data differs from the arguments.');
  const issuer = issuerKey(call.ledger);
  if (!isSignedByIssuer(fee, args.fee_signature_base64url, issuer)) {
    panic('The issuer did not sign this fee.');
  }
  requireIssuerSignature(call.ledger, token_id, metadata);
  requireDeposit(call, nearToYocto(fee.mintingfee) ?? panic('The fee is not an amount of NEAR.'));

  call.pay(fee.mintingfeeaccount, call.deposit);
  tokens.mint({ token_id, owner_id: args.owneraccount_id, metadata });
  acts.push({
    kind: 'mint',
    by: call.callerId,
    tokenId: token_id,
    ownerId: args.owneraccount_id,
    fee: fee.mintingfee,
    isAdmin: listsAdminRoute(metadata),
  });
}
