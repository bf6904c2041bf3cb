import { z } from 'zod';
import type { Ledger } from '../ledger/ledger.js';
import type { Selection, StoredToken } from '../ledger/tokens.js';
import { CONTRACT_ID } from './contract-id.js';
import { OutOfGas, panic } from './panic.js';
import { accountId, readArguments } from './read-arguments.js';

const MAX_TOKENS = 500;
const DEFAULT_LIMIT = 50;

const paging = z.object({
  from_index: z
    .string()
    .regex(/^\d{1,39}$/, 'Expected a decimal string')
    .nullish(),
  limit: z.int().nonnegative().nullish(),
});
const ownerPaging = paging.extend({ account_id: accountId });
const oneId = z.object({ token_id: z.string() });
const manyIds = z.object({ token_ids: z.array(z.string()).max(MAX_TOKENS) });

function readWithin(selection: Selection, maxBytes: number): StoredToken[] {
  if (selection.bytes() > maxBytes) throw new OutOfGas();
  return selection.read();
}

/** A page that is too long is refused, since a shortened one would look like the list's end. */
function pageOf(
  { from_index, limit }: z.output<typeof paging>,
  select: (from: number, limit: number) => Selection,
  maxBytes: number,
): StoredToken[] {
  const from = Math.min(Number(from_index ?? 0), Number.MAX_SAFE_INTEGER);
  const page = readWithin(select(from, Math.min(limit ?? DEFAULT_LIMIT, MAX_TOKENS + 1)), maxBytes);
  return page.length > MAX_TOKENS ? panic(`A page holds at most ${MAX_TOKENS} tokens.`) : page;
}

function tokensByIds({ tokens }: Ledger, args: Uint8Array, maxBytes: number): StoredToken[] {
  const ids = [...new Set(readArguments(manyIds, args).token_ids)];
  const found = readWithin(tokens.withIds(ids), maxBytes);
  const byId = new Map(found.map((token) => [token.token_id, token]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

const CONTEXT = { '@context': { '@vocab': 'urn:idclaw:rodit:', id: '@id', type: '@type' } };

function contractMetadata({ chain, tokens }: Ledger) {
  const root = tokens.find(chain.genesis().rootTokenId);
  return {
    versionnumber: '1',
    name: 'idclaw local registry',
    symbol: 'RODIT',
    issueruniqueidentifier_url: root?.metadata.subjectuniqueidentifier_url ?? '',
    did_wba_jsonld: JSON.stringify(CONTEXT),
  };
}

/** A list of tokens with more than `maxBytes` of metadata throws `OutOfGas`, unread. */
type View = (ledger: Ledger, args: Uint8Array, maxBytes: number) => unknown;

export const VIEWS: ReadonlyMap<string, View> = new Map(
  Object.entries<View>({
    rodit_token: ({ tokens }, args) => tokens.find(readArguments(oneId, args).token_id) ?? null,
    rodit_tokens_by_ids: tokensByIds,
    rodit_tokens: ({ tokens }, args, maxBytes) =>
      pageOf(readArguments(paging, args), tokens.page, maxBytes),
    rodit_tokens_for_owner({ tokens }, args, maxBytes) {
      const { account_id, ...range } = readArguments(ownerPaging, args);
      return pageOf(range, (from, limit) => tokens.ownedBy(account_id, from, limit), maxBytes);
    },
    rodit_total_supply: ({ tokens }) => String(tokens.supply()),
    rodit_metadata: contractMetadata,
    did_wba_jsonld: () => JSON.stringify(CONTEXT),
    rodit_metadata_jsonld: (ledger) =>
      JSON.stringify({ ...CONTEXT, id: `urn:near:${CONTRACT_ID}`, ...contractMetadata(ledger) }),
  }),
);
