import { IdclawError } from '@idclaw/error-envelope';
import { formatPublicKey, type Signer, sameKey } from '@idclaw/near-keys';
import { isTokenId } from '@idclaw/rodit-passport';
import { type AccountKey, type Chain, warn } from '../chain.js';
import { gasFor, isLocal } from '../contract/costs.js';
import { ensureFunds, isRefusal, refusal, shortfallOf } from '../funds.js';
import { isOwnerKey, requireOwnerKey } from './owner-key.js';

export interface Rotation {
  chain: Chain;
  /** The key to retire. With a `tokenId`, its account must hold that passport here. */
  current: AccountKey & { tokenId?: string };
  /** The new key that an unfinished run saved, if there is one. */
  saved?: Signer;
  /** Makes a new key, and resolves once it is on disk. */
  saveNewKey(): Promise<Signer>;
  /** Deletes the account's other full-access keys too, since a thief may have added one. */
  deleteOthers?: boolean;
}

async function requireRotatable({ chain, current }: Rotation): Promise<void> {
  const held = await chain.registry.passportsOf(current.accountId);
  if (held.some(({ tokenId }) => !isTokenId(tokenId))) {
    throw refusal(
      'IssuerKey',
      "An issuer's key is its account's id. Only the local registry can replace it, with the operator's key.",
    );
  }
  // Either would mean a key of another registry, where the new one would be worthless.
  if (current.tokenId && !held.some(({ tokenId }) => tokenId === current.tokenId)) {
    throw refusal('NotOwner', `This key's account does not hold ${current.tokenId} here.`);
  }
  if (held.length === 0 && (await chain.walletOf(current).balance()) === null) {
    throw refusal('SignerDoesNotExist', 'This key has neither an account nor a passport here.');
  }
}

const unless = (kind: string) => (error: unknown) => {
  if (!isRefusal(error, kind)) throw error;
};

async function settleOtherKeys({ chain, current, deleteOthers }: Rotation, signer: Signer) {
  const { accountId } = current;
  const isOther = (key: Uint8Array) =>
    !sameKey(key, signer.publicKey) && !sameKey(key, current.signer.publicKey);
  const others = (await chain.registry.ownerKeys(accountId)).filter(isOther);
  if (others.length > 0 && !deleteOthers) {
    const count = others.length === 1 ? '1 other key' : `${others.length} other keys`;
    const keys = others.map(formatPublicKey).join(', ');
    return warn(
      chain,
      `The account has ${count} with full access: ${keys}. If you did not add them, rotate again with --delete-others.`,
    );
  }
  for (const key of others) {
    const wallet = chain.walletOf({ accountId, signer });
    await wallet.deleteKey(key).catch(unless('DeleteKeyDoesNotExist'));
    chain.onStep?.(`Deleted ${formatPublicKey(key)} from the account.`);
  }
}

/**
 * Replaces an account's key, and gives the new one. Each step goes by what the registry shows, so
 * a second call with the `saved` key finishes the same rotation.
 *
 * @example
 * const signer = await rotateKey({ chain, current: credentials, saveNewKey });
 */
export async function rotateKey(rotation: Rotation): Promise<Signer> {
  const { chain, current, saved } = rotation;
  const { accountId } = current;
  if (saved && sameKey(saved.publicKey, current.signer.publicKey)) {
    throw new IdclawError('KEY_INVALID', 'The saved new key is the same as the old one.');
  }
  await requireRotatable(rotation);
  const gas = gasFor(chain.registry, 'rotation');
  const isAdded = saved && (await isOwnerKey(chain.registry, { accountId, signer: saved }));
  if (!isAdded) {
    await requireOwnerKey(chain.registry, current);
    await shortfallOf(chain, current, gas);
  }

  if (!isLocal(chain.registry.contractId)) {
    warn(
      chain,
      "IdentyClaw's own servers only know an account's original key. They will refuse the new key, and go on accepting the old one. If that one has leaked, transfer the passport to a new account.",
    );
  }

  const signer = saved ?? (await rotation.saveNewKey());
  if (!isAdded) {
    await ensureFunds(chain, current, gas);
    const old = chain.walletOf(current);
    await old.addKey(signer.publicKey).catch(unless('AddKeyAlreadyExists'));
    chain.onStep?.(`Added ${formatPublicKey(signer.publicKey)} to the account.`);
  }
  // The new key signs the deletion, so the old one goes only if the new one works.
  const fresh = chain.walletOf({ accountId, signer });
  await fresh.deleteKey(current.signer.publicKey).catch(unless('DeleteKeyDoesNotExist'));
  chain.onStep?.('The new key works: it signed the deletion of the old one.');
  await settleOtherKeys(rotation, signer);
  return signer;
}
