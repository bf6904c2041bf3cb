import { isIdclawError } from '@idclaw/error-envelope';
import { implicitAccountId, type Signer } from '@idclaw/near-keys';
import {
  allTokens,
  listsAdminRoute,
  type Passport,
  signAsIssuer,
  termsOf,
} from '@idclaw/rodit-passport';
import { callAsOperator, type Operation, requireLocalRegistry, rootOf } from './operate.js';

/** A request to a server may have 64 kB. */
const SIGNATURES_PER_CALL = 250;
const MOST_ROUNDS = 5;

export interface IssuerReplacement extends Operation {
  /** The new key. Save it first. */
  signer: Signer;
}

/** `staged` has the old signature of each token that is done, which a renewal would change. */
async function stageRest(change: IssuerReplacement, staged: Set<string>, pause_minting: boolean) {
  const issuer_id = implicitAccountId(change.signer.publicKey);
  const signatures: [string, string][] = [];
  const send = () =>
    callAsOperator(change, 'idclaw_stage_signatures', {
      issuer_id,
      signatures: signatures.splice(0),
      pause_minting,
    });
  if (pause_minting) await send();
  for await (const { tokenId, metadata } of allTokens(change.chain.registry)) {
    if (staged.has(metadata.serviceprovider_signature)) continue;
    staged.add(metadata.serviceprovider_signature);
    signatures.push([tokenId, await signAsIssuer(termsOf(tokenId, metadata), change.signer)]);
    if (signatures.length === SIGNATURES_PER_CALL) await send();
  }
  if (signatures.length > 0) await send();
}

async function handOver(change: IssuerReplacement, issuer_id: string): Promise<void> {
  const staged = new Set<string>();
  for (let round = 1; ; round++) {
    await stageRest(change, staged, round > 1);
    try {
      return await callAsOperator(change, 'idclaw_replace_issuer', { issuer_id });
    } catch (error) {
      const isOvertaken = isIdclawError(error) && error.message.includes('signed every passport');
      if (!isOvertaken || round === MOST_ROUNDS) throw error;
    }
  }
}

/**
 * Gives the local registry a new issuer. In one step the new key takes the root token, its
 * signature replaces the old one in every passport, and unused invitations are withdrawn. It needs
 * no old key, and a second call with the same new key finishes the same replacement.
 *
 * @example
 * const { admins } = await replaceIssuer({ chain, operator, signer });
 */
export async function replaceIssuer(
  change: IssuerReplacement,
): Promise<{ passportCount: number; admins: Passport[] }> {
  const { registry } = change.chain;
  requireLocalRegistry(registry.contractId, "replace the issuer's key");
  const issuerId = implicitAccountId(change.signer.publicKey);
  const root = await rootOf(registry);
  if (root.ownerId !== issuerId) await handOver(change, issuerId);

  const result = { passportCount: 0, admins: [] as Passport[] };
  for await (const passport of allTokens(registry)) {
    if (passport.tokenId !== root.tokenId) result.passportCount++;
    if (listsAdminRoute(passport.metadata)) result.admins.push(passport);
  }
  return result;
}
