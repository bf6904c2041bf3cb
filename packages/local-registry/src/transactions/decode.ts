import { ed25519, formatPublicKey, isAccountId } from '@idclaw/near-keys';
import { sha256 } from '@noble/hashes/sha2.js';
import { base58 } from '@scure/base';
import { decodeSignedTransaction, encodeTransaction } from 'near-api-js';
import { invalidTransaction, parseError } from '../rpc/rpc-error.js';
import { type Action, readActions } from './read-actions.js';

/** A transaction whose signature verifies under the key that it names. */
export interface Transaction {
  hash: string;
  signerId: string;
  publicKey: string;
  nonce: bigint;
  receiverId: string;
  blockHash: Uint8Array;
  actions: Action[];
  signature: string;
}

function decodeExactly(bytes: Uint8Array) {
  try {
    const signed = decodeSignedTransaction(bytes);
    // The decoder passes over trailing bytes and broken UTF-8.
    if (Buffer.compare(encodeTransaction(signed), bytes) === 0) return signed;
  } catch {
    // Refused below, in the same words.
  }
  throw parseError('The bytes are not a signed transaction in Borsh.');
}

export function decodeAndVerify(bytes: Uint8Array): Transaction {
  const { transaction, signature } = decodeExactly(bytes);
  const { signerId, receiverId, nonce } = transaction;
  if (!isAccountId(signerId) || !isAccountId(receiverId)) {
    throw parseError('The signer and the receiver must be NEAR account ids.');
  }
  const digest = sha256(encodeTransaction(transaction));
  const key = Uint8Array.from(transaction.publicKey.ed25519Key?.data ?? []);
  const proof = Uint8Array.from(signature.ed25519Signature?.data ?? []);
  if (!ed25519.verify(proof, digest, key)) throw invalidTransaction('InvalidSignature');
  return {
    hash: base58.encode(digest),
    signerId,
    publicKey: formatPublicKey(key),
    nonce,
    receiverId,
    blockHash: Uint8Array.from(transaction.blockHash),
    actions: readActions(transaction.actions),
    signature: `ed25519:${base58.encode(proof)}`,
  };
}
