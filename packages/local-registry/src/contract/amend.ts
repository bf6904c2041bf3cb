import { type Metadata, parseDn, parsePassportDate } from '@idclaw/rodit-passport';
import { z } from 'zod';
import { type Call, requireDeposit, requireToken } from './call.js';
import { checkMetadata, marksServer, metadataShape, refuseServerMark } from './new-token.js';
import { panic } from './panic.js';
import { readArguments } from './read-arguments.js';
import { requireIssuerSignature, requireOperator } from './roles.js';

const count = z.string().regex(/^\d{1,16}$/, 'Expected a whole number');

const renewArguments = z.object({
  token_id: z.string(),
  not_after: metadataShape.not_after.refine(
    (text) => !Number.isNaN(parsePassportDate(text)),
    'Expected a date',
  ),
  max_requests: count,
  maxrq_window: count,
  serviceprovider_signature: metadataShape.serviceprovider_signature,
});

const renameArguments = z.object({
  token_id: z.string(),
  userselected_dn: metadataShape.userselected_dn,
});

function amended(call: Call, tokenId: string, changes: Partial<Metadata>): Metadata {
  requireDeposit(call, 0n);
  const { metadata } = requireToken(call, tokenId);
  if (tokenId === call.ledger.chain.genesis().rootTokenId || marksServer(metadata)) {
    panic("The root token and a server's passport cannot be changed.");
  }
  return { ...metadata, ...changes };
}

/** Takes both keys, so that whoever steals the issuer's cannot change the passports that exist. */
export function renew(call: Call): void {
  requireOperator(call, 'renew a passport');
  const { ledger, callerId: by } = call;
  const { token_id: tokenId, ...changes } = readArguments(renewArguments, call.args);
  const metadata = amended(call, tokenId, changes);
  requireIssuerSignature(ledger, tokenId, metadata);
  // A new issuer's waiting signature still fits if the terms are the same.
  const { serviceprovider_signature: former } = requireToken(call, tokenId).metadata;
  if (metadata.serviceprovider_signature !== former) ledger.succession.unstage(tokenId);
  ledger.tokens.amend(tokenId, metadata);
  const { not_after: notAfter, max_requests: maxRequests, maxrq_window: window } = changes;
  ledger.acts.push({ kind: 'renew', by, tokenId, notAfter, maxRequests, window });
}

export function rename(call: Call): void {
  requireOperator(call, 'rename a passport');
  const { ledger, callerId: by } = call;
  const { token_id: tokenId, ...changes } = readArguments(renameArguments, call.args);
  const metadata = amended(call, tokenId, changes);
  checkMetadata(metadata);
  refuseServerMark(metadata);
  ledger.tokens.amend(tokenId, metadata);
  const name = parseDn(metadata.userselected_dn)?.displayName ?? '';
  ledger.acts.push({ kind: 'rename', by, tokenId, name });
}
