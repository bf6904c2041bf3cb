import { z } from 'zod';
import { isNodeError } from '../rpc/node-fault.js';
import { type Provider, QUERY_FAILED } from '../rpc/provider.js';

const accessKeySchema = z.object({ nonce: z.int().nonnegative() });

function saysMissing(error: unknown): boolean {
  if (isNodeError(error, QUERY_FAILED)) return /does not exist/.test(JSON.stringify(error.body));
  return isNodeError(error, 'UNKNOWN_ACCESS_KEY') || isNodeError(error, 'UNKNOWN_ACCOUNT');
}

/** The last nonce that a key used; `null` if the key or its account does not exist. */
export async function readNonce(provider: Provider, accountId: string, publicKey: string) {
  try {
    const accessKey = await provider.query({
      request_type: 'view_access_key',
      // A nonce is used up before its block is final.
      finality: 'optimistic',
      account_id: accountId,
      public_key: publicKey,
    });
    return BigInt(accessKeySchema.parse(accessKey).nonce);
  } catch (error) {
    if (saysMissing(error)) return null;
    throw error;
  }
}
