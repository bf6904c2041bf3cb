import { implicitAccountKey, parsePublicKey, sameKey } from '@idclaw/near-keys';
import { z } from 'zod';
import { isNodeError, NodeFault } from '../rpc/node-fault.js';
import type { Provider } from '../rpc/provider.js';
import { readBalance } from './balance.js';

const MAX_KEYS = 16;
const PAGE = 100;
const MAX_PAGES = 50;

const permissionSchema = z.union([z.string(), z.record(z.string(), z.unknown())]);

const pageSchema = z.object({
  keys: z.array(
    z.object({ public_key: z.string(), access_key: z.object({ permission: permissionSchema }) }),
  ),
  last_key: z.string().nullish(),
});

function isFullAccess(permission: z.infer<typeof permissionSchema>): boolean {
  const kind = typeof permission === 'string' ? permission : Object.keys(permission)[0];
  return kind === 'FullAccess' || kind === 'GasKeyFullAccess';
}

async function readPage(provider: Provider, accountId: string, afterKey: string | undefined) {
  const request = {
    request_type: 'view_access_key_list',
    finality: 'final',
    account_id: accountId,
    limit: PAGE,
    after_key: afterKey,
  } as const;
  try {
    return pageSchema.parse(await provider.query(request));
  } catch (error) {
    if (afterKey === undefined && isNodeError(error, 'UNKNOWN_ACCOUNT')) return null;
    throw error;
  }
}

/** The account's full-access keys, starting with the one that its id encodes; `null` for no such account. */
export async function readOwnerKeys(
  provider: Provider,
  accountId: string,
): Promise<Uint8Array[] | null> {
  const spelt = implicitAccountKey(accountId);
  const keys: Uint8Array[] = [];
  let seeksSpelt = spelt !== undefined;
  let afterKey: string | undefined;

  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await readPage(provider, accountId, afterKey);
    if (page === null) return null;
    if (spelt && pages === 0 && page.keys.length === 0) {
      // Older nodes list no keys both for a missing account and for one that deleted them all.
      return (await readBalance(provider, accountId)) === null ? null : [];
    }
    for (const { public_key, access_key } of page.keys) {
      if (!public_key.startsWith('ed25519:') || !isFullAccess(access_key.permission)) continue;
      const key = parsePublicKey(public_key);
      if (spelt && sameKey(key, spelt)) {
        keys.unshift(key);
        seeksSpelt = false;
      } else if (keys.length < MAX_KEYS) keys.push(key);
    }
    const hasEnough = keys.length >= MAX_KEYS && !seeksSpelt;
    if (hasEnough || !page.last_key || page.keys.length === 0) return keys.slice(0, MAX_KEYS);
    if (page.last_key === afterKey) break;
    afterKey = page.last_key;
  }
  throw new NodeFault('the list of keys does not end');
}
