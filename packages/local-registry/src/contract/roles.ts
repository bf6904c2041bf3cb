import { implicitAccountKey } from '@idclaw/near-keys';
import { isSignedByIssuer, type Metadata, termsOf } from '@idclaw/rodit-passport';
import type { Ledger } from '../ledger/ledger.js';
import type { Call } from './call.js';
import { panic } from './panic.js';

/** The issuer is whoever owns the root token, as in the family check. */
export function issuerKey({ chain, tokens }: Ledger): Uint8Array {
  const root = tokens.find(chain.genesis().rootTokenId);
  return implicitAccountKey(root?.owner_id ?? '') ?? panic('The registry has no issuer.');
}

export function requireIssuerSignature(ledger: Ledger, tokenId: string, metadata: Metadata): void {
  const terms = termsOf(tokenId, metadata);
  if (isSignedByIssuer(terms, metadata.serviceprovider_signature, issuerKey(ledger))) return;
  panic('The issuer did not sign this metadata.');
}

export function requireOperator({ ledger, callerId }: Call, act: string): void {
  if (callerId !== ledger.chain.genesis().operatorId) panic(`Only the operator may ${act}.`);
}
