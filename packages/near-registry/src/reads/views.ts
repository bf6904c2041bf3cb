import { isJsonObject } from '@idclaw/error-envelope';
import { METADATA_FIELDS, type Passport, readPassport } from '@idclaw/rodit-passport';
import { z } from 'zod';
import { isNodeError, MALFORMED, NodeFault } from '../rpc/node-fault.js';
import { type Provider, QUERY_FAILED } from '../rpc/provider.js';

const PAGE = 100;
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

export async function callView(provider: Provider, contractId: string, method: string, args = {}) {
  const blockQuery = { finality: 'final' } as const;
  const { result } = await provider.callFunctionRaw({ contractId, method, args, blockQuery });
  if (!Array.isArray(result) || !result.every((byte) => byte === (byte & 255))) {
    throw new NodeFault(MALFORMED);
  }
  return JSON.parse(utf8.decode(new Uint8Array(result))) as unknown;
}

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
