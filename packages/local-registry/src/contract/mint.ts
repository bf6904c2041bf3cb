import { isIdclawError, isJsonObject } from '@idclaw/error-envelope';
import { isMintableId } from '@idclaw/facial-tokenid';
import { implicitAccountKey } from '@idclaw/near-keys';
import {
  checkHolderFields,
  type FeeData,
  isSignedByIssuer,
  METADATA_FIELDS,
  type Metadata,
  nearToYocto,
  termsOf,
} from '@idclaw/rodit-passport';
import { z } from 'zod';
import type { Ledger } from '../ledger/ledger.js';
import { type Call, requireDeposit, requireReachable } from './call.js';
import { panic } from './panic.js';
import { accountId, readArguments } from './read-arguments.js';

const text = (max: number) =>
  z
    .string()
    .max(max)
    .refine((value) => !/\p{Surrogate}/u.test(value), 'Holds half of a character');

const metadataShape = Object.fromEntries(
  METADATA_FIELDS.map((name) => [name, text(name === 'permissioned_routes' ? 16_384 : 2048)]),
) as Record<keyof Metadata, z.ZodString>;

const mintArguments = z.object({
  token_id: z.string().refine(isMintableId, 'Expected a valid facial id of generation 3'),
  metadata: z.object(metadataShape),
  owneraccount_id: accountId,
  mintingfee_account: accountId,
  mintingfee_value: z.string(),
  fee_signature_base64url: z.string(),
  fee_data_json: z.string(),
});

function checkMetadata(metadata: Metadata): void {
  try {
    checkHolderFields(metadata);
  } catch (error) {
    if (isIdclawError(error)) panic(error.message);
    throw error;
  }
}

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

/** The issuer is whoever owns the root token, as in the family check. */
function issuerKey({ chain, tokens }: Ledger): Uint8Array {
  const root = tokens.find(chain.genesis().rootTokenId);
  return implicitAccountKey(root?.owner_id ?? '') ?? panic('The registry has no issuer.');
}

export function mint(call: Call): void {
  const { tokens } = call.ledger;
  const { token_id, metadata, ...args } = readArguments(mintArguments, call.args);
  if (tokens.find(token_id)) panic(`The id ${token_id} is taken.`);
  if (tokens.isBurnt(token_id)) panic(`The id ${token_id} was burnt, and is never minted again.`);
  checkMetadata(metadata);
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
  if (!isSignedByIssuer(termsOf(token_id, metadata), metadata.serviceprovider_signature, issuer)) {
    panic('The issuer did not sign this metadata.');
  }
  requireDeposit(call, nearToYocto(fee.mintingfee) ?? panic('The fee is not an amount of NEAR.'));

  call.pay(fee.mintingfeeaccount, call.deposit);
  tokens.mint({ token_id, owner_id: args.owneraccount_id, metadata });
}
