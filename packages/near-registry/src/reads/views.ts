import { isJsonObject } from '@idclaw/error-envelope';
import { METADATA_FIELDS, type Passport, readPassport } from '@idclaw/rodit-passport';
import { z } from 'zod';
import { isNodeError, MALFORMED, NodeError, NodeFault } from '../rpc/node-fault.js';
import { type Provider, QUERY_FAILED } from '../rpc/provider.js';

const PAGE = 100;
/** A page holds 100 tokens, and JSON-RPC spends up to four characters on each of their bytes. */
export const MAX_PAGE_BYTES = 16 * 1024 * 1024;
const utf8 = new TextDecoder('utf-8', { fatal: true });

const tokenSchema = z.object({
  token_id: z.string().min(1),
  owner_id: z.string().min(1),
  metadata: z.record(z.string(), z.unknown()).nullish(),
});
const pageSchema = z.array(tokenSchema);
const supplySchema = z.string().regex(/^\d{1,15}$/);

export function isSamePassport(a: Passport, b: Passport): boolean {
  return (
    a.ownerId === b.ownerId &&
    METADATA_FIELDS.every((name) => a.metadata[name] === b.metadata[name])
  );
}

/** A node limits what one view may cost, and passports differ tenfold in size. */
const isOutOfGas = (error: unknown) =>
  isNodeError(error, QUERY_FAILED) && /Gas(Limit)?Exceeded/.test(String(error.body));

export const isMissingView = (error: unknown) =>
  error instanceof NodeError && JSON.stringify(error.body).includes('MethodNotFound');

/** Newer nodes report a contract's failure under a name of its own. */
const isContractFailure = (error: unknown) =>
  isNodeError(error, QUERY_FAILED) || isNodeError(error, 'CONTRACT_EXECUTION_ERROR');

export async function callView(provider: Provider, contractId: string, method: string, args = {}) {
  const blockQuery = { finality: 'final' } as const;
  const { result } = await provider.callFunctionRaw({ contractId, method, args, blockQuery });
  if (!Array.isArray(result) || !result.every((byte) => byte === (byte & 255))) {
    throw new NodeFault(MALFORMED);
  }
  return JSON.parse(utf8.decode(new Uint8Array(result))) as unknown;
}

export type ContractViews = ReturnType<typeof contractViews>;

/** The contract's views. Each throws on a reply that is not an answer to what was asked. */
export function contractViews(contractId: string) {
  const view = (provider: Provider, method: string, args = {}) =>
    callView(provider, contractId, method, args);

  async function list(provider: Provider, method: string, from: number, count: number, args = {}) {
    const passports: Passport[] = [];
    let pageSize = PAGE;
    while (passports.length < count) {
      const limit = Math.min(pageSize, count - passports.length);
      const paging = { from_index: String(from + passports.length), limit };
      try {
        const reply = await view(provider, method, { ...args, ...paging });
        const page = pageSchema.max(limit).parse(reply);
        passports.push(...page.map(readPassport));
        if (page.length < limit) break;
      } catch (error) {
        if (limit === 1 || !isOutOfGas(error)) throw error;
        pageSize = Math.ceil(limit / 2);
      }
    }
    return passports;
  }

  return {
    async passport(provider: Provider, tokenId: string): Promise<Passport | null> {
      const reply = await view(provider, 'rodit_token', { token_id: tokenId });
      if (reply === null) return null;
      const token = tokenSchema.parse(reply);
      if (token.token_id !== tokenId) throw new NodeFault('another token than was asked for');
      return readPassport(token);
    },

    /** Those that were found, or why the contract will not give them in one answer. */
    async passportsByIds(provider: Provider, tokenIds: string[]) {
      let reply: unknown;
      try {
        reply = await view(provider, 'rodit_tokens_by_ids', { token_ids: tokenIds });
      } catch (error) {
        if (isMissingView(error)) return 'unsupported';
        if (isContractFailure(error)) return 'too-many';
        throw error;
      }
      const tokens = pageSchema.safeParse(reply).data;
      if (!tokens) return 'unsupported';
      const found = new Map(tokens.map((token) => [token.token_id, readPassport(token)]));
      if (tokenIds.filter((id) => found.has(id)).length === tokens.length) return found;
      throw new NodeFault('other tokens than were asked for');
    },

    async passportsOf(provider: Provider, accountId: string, limit: number) {
      const owner = { account_id: accountId };
      const passports = await list(provider, 'rodit_tokens_for_owner', 0, limit, owner);
      if (passports.every(({ ownerId }) => ownerId === accountId)) return passports;
      throw new NodeFault('tokens of another owner than was asked for');
    },

    passportsFrom: (provider: Provider, index: number, limit: number) =>
      list(provider, 'rodit_tokens', index, limit),

    totalSupply: async (provider: Provider) =>
      Number(supplySchema.parse(await view(provider, 'rodit_total_supply'))),

    async jsonLd(provider: Provider, method: string): Promise<object> {
      const document: unknown = JSON.parse(z.string().parse(await view(provider, method)));
      if (!isJsonObject(document)) throw new NodeFault(MALFORMED);
      return document;
    },
  };
}
