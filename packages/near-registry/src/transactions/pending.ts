import { IdclawError } from '@idclaw/error-envelope';
import type { Signer } from '@idclaw/near-keys';
import { base58, base64 } from '@scure/base';
import {
  decodeSignedTransaction,
  Signature,
  SignedTransaction,
  type Transaction,
} from 'near-api-js';
import { z } from 'zod';

/** A signed transaction as plain JSON. It holds no secret, and can be applied only once. */
export interface PendingTransaction {
  version: 1;
  transactionHash: string;
  /** Base64 of the bytes that are sent. */
  signedTransaction: string;
  /** ISO 8601. */
  signedAt: string;
}

const ED25519 = 0;

const pendingSchema = z.object({
  version: z.literal(1),
  transactionHash: z.string(),
  signedTransaction: z.string(),
  signedAt: z.iso.datetime(),
});

async function hashOf(transaction: Transaction): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', transaction.encode()));
}

export async function signTransaction(
  transaction: Transaction,
  signer: Signer,
): Promise<PendingTransaction> {
  const hash = await hashOf(transaction);
  const signature = new Signature({ keyType: ED25519, data: await signer.sign(hash) });
  return {
    version: 1,
    transactionHash: base58.encode(hash),
    signedTransaction: base64.encode(new SignedTransaction({ transaction, signature }).encode()),
    signedAt: new Date().toISOString(),
  };
}

export function transactionOf(pending: PendingTransaction): Transaction {
  return decodeSignedTransaction(base64.decode(pending.signedTransaction)).transaction;
}

async function isIntact(pending: PendingTransaction): Promise<boolean> {
  try {
    const hash = await hashOf(transactionOf(pendingSchema.parse(pending)));
    return base58.encode(hash) === pending.transactionHash;
  } catch {
    return false;
  }
}

/** A record that cannot be read says nothing of its transaction, so this is never a refusal. */
export async function checkSaved(pending: PendingTransaction, accountId: string): Promise<void> {
  const unreadable = (why: string) =>
    new IdclawError('TRANSACTION_OUTCOME_UNKNOWN', `The saved transaction ${why}.`);
  if (pending?.version > 1) throw unreadable('is in a newer format: upgrade idclaw');
  if (!(await isIntact(pending))) throw unreadable('is damaged');
  if (transactionOf(pending).signerId !== accountId) {
    throw new TypeError('The saved transaction belongs to another account.');
  }
}
