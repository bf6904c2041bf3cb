import { z } from 'zod';
import { isNodeError } from '../rpc/node-fault.js';
import type { Provider } from '../rpc/provider.js';

const accountSchema = z.object({ amount: z.string().regex(/^\d{1,39}$/) });

/** In yoctoNEAR; `null` only if the node says that there is no such account. */
export async function readBalance(provider: Provider, accountId: string): Promise<bigint | null> {
  try {
    const account = await provider.query({
      request_type: 'view_account',
      finality: 'final',
      account_id: accountId,
    });
    return BigInt(accountSchema.parse(account).amount);
  } catch (error) {
    if (isNodeError(error, 'UNKNOWN_ACCOUNT')) return null;
    throw error;
  }
}
