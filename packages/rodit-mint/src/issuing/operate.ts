import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { implicitAccountId, type Signer } from '@idclaw/near-keys';
import {
  type Metadata,
  type Passport,
  passportHeldBy,
  type Registry,
  signAsIssuer,
  termsOf,
} from '@idclaw/rodit-passport';
import { holderFieldsOf } from '../buying/wish.js';
import type { AccountKey, Chain } from '../chain.js';
import { isLocal } from '../contract/costs.js';
import { drawUnusedId, requireUnusedId } from '../unused-id.js';
import { checkOwnTerms, type OwnTerms, signedFieldsOf } from './own-terms.js';

/** The owner of a local registry, at work on it. */
export interface Operation {
  chain: Chain;
  operator: AccountKey;
}

/** What it takes to sign a new passport. */
export interface Issuing {
  chain: Chain;
  issuer: AccountKey;
  /** Holds the server's passport, whose URLs and family the new one shares. */
  server: { accountId: string; tokenId?: string };
  terms: OwnTerms;
}

/**
 * Throws `LOCAL_REGISTRY_ONLY` for any contract but the local registry's.
 *
 * @param act - Completes "Only the local registry can …".
 * @example
 * requireLocalRegistry(registry.contractId, 'renew a passport');
 */
export function requireLocalRegistry(contractId: string, act: string): void {
  if (isLocal(contractId)) return;
  const message = `Only the local registry can ${act}. These passports are on NEAR, in ${contractId}.`;
  throw new IdclawError('LOCAL_REGISTRY_ONLY', message, { details: { contractId } });
}

export async function callAsOperator({ chain, operator }: Operation, method: string, args: object) {
  const wallet = chain.walletOf(operator);
  if (!wallet.callContract) throw new TypeError("The operator's wallet needs callContract.");
  await wallet.callContract(method, args).catch((error) => {
    if (!isIdclawError(error, 'TRANSACTION_REFUSED')) throw error;
    const { kind } = error.details ?? {};
    if (kind === 'MethodNotFound') {
      const message = 'The server that holds the registry is too old for this. Upgrade it.';
      throw new IdclawError('TRANSACTION_REFUSED', message, { details: error.details });
    }
    if (kind !== 'SignerDoesNotExist' && !error.message.includes('Only the operator')) throw error;
    throw new IdclawError('PERMISSION_DENIED', "Only the registry's operator may do this.");
  });
}

/** The local registry's first token. */
export async function rootOf(registry: Registry): Promise<Passport> {
  const [root] = await registry.passportsFrom(0, 1);
  if (root?.tokenId === root?.metadata.serviceprovider_id && root) return root;
  throw new IdclawError('TOKEN_NOT_FOUND', 'The registry has no root token, and so no issuer.');
}

export async function signAsOwnIssuer(
  registry: Registry,
  signer: Signer,
  { tokenId, metadata }: { tokenId: string; metadata: Metadata },
): Promise<Metadata> {
  if ((await rootOf(registry)).ownerId !== implicitAccountId(signer.publicKey)) {
    throw new IdclawError(
      'PERMISSION_DENIED',
      'This needs the issuer\'s key, and the one given does not own the root token. If "idclaw key rotate --as issuer" was cut short, run it again.',
    );
  }
  const serviceprovider_signature = await signAsIssuer(termsOf(tokenId, metadata), signer);
  return { ...metadata, serviceprovider_signature };
}

export async function signNewPassport({ chain: { registry }, issuer, server, terms }: Issuing) {
  checkOwnTerms(terms);
  const own = await passportHeldBy(registry, server);
  if (!own) throw new IdclawError('SERVICE_UNAVAILABLE', 'The server has no passport of its own.');
  const tokenId =
    terms.tokenId === undefined
      ? await drawUnusedId(registry, terms.traits)
      : await requireUnusedId(registry, terms.tokenId);
  const metadata = { ...own.metadata, ...signedFieldsOf(terms), ...holderFieldsOf(terms) };
  return {
    tokenId,
    metadata: await signAsOwnIssuer(registry, issuer.signer, { tokenId, metadata }),
  };
}
