import { createHash, createPublicKey, verify } from 'node:crypto';
import { checkMetadata, ensure } from './stand-in-metadata.js';

export interface StandInToken {
  token_id: string;
  owner_id: string;
  metadata?: Record<string, unknown> | null;
}

interface ViewArguments {
  token_id: string;
  token_ids: string[];
  account_id: string;
  from_index?: string;
  limit?: number;
}

export interface Call {
  callerId: string;
  deposit: bigint;
  args: Record<string, string> & { metadata: Record<string, unknown> };
}

/** Payments that follow a change as receipts of their own. */
type Payouts = [accountId: string, yocto: bigint][];

const MINTS_PER_OWNER = 200;

function isSignedBy(keyHex: string, text: string, signature: string): boolean {
  const x = Buffer.from(keyHex, 'hex').toString('base64url');
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
  const digest = createHash('sha512').update(text).digest();
  return verify(null, digest, key, Buffer.from(signature, 'base64url'));
}

function yoctoOf(near: string): bigint {
  ensure(/^\d+(\.\d+)?$/.test(near), 'Invalid fee');
  const [whole, fraction = ''] = near.split('.');
  return BigInt(`${whole}${fraction.padEnd(24, '0').slice(0, 24)}`);
}

/** IdentyClaw's contract. A test changes `config`, `signers`, `mintCounts` and `views` in place. */
export function createContract() {
  const tokens = new Map<string, StandInToken>();
  const order: string[] = [];
  const holdings = new Map<string, string[]>();
  const signers: string[] = [];
  const mintCounts = new Map<string, number>();
  const config = {
    owner: 'owner.test',
    status: 'Active',
    minting_permanently_disabled: false,
    fees: { initialize_fee: String(5n * 10n ** 22n), storage_cost_per_byte: String(10n ** 19n) },
    transfer_deposit_yocto: String(10n ** 22n),
  };

  const release = ({ token_id, owner_id }: StandInToken) => {
    const held = holdings.get(owner_id) ?? [];
    held.splice(held.indexOf(token_id), 1);
  };
  const page = (ids: string[], { from_index = '0', limit = 50 }: ViewArguments) => {
    if (typeof from_index !== 'string' || typeof limit !== 'number') throw new Error('bad input');
    return ids.slice(Number(from_index), Number(from_index) + limit).map((id) => tokens.get(id));
  };
  const remainingMints = (ownerId: string) => MINTS_PER_OWNER - (mintCounts.get(ownerId) ?? 0);

  const views: Record<string, (args: ViewArguments) => unknown> = {
    rodit_token: (args) => tokens.get(args.token_id) ?? null,
    rodit_tokens_by_ids: (args) => args.token_ids.flatMap((id) => tokens.get(id) ?? []),
    rodit_tokens: (args) => page(order, args),
    rodit_tokens_for_owner: (args) => page(holdings.get(args.account_id) ?? [], args),
    rodit_total_supply: () => String(tokens.size),
    rodit_metadata: () => ({ versionnumber: '1', name: 'Stand-in passports', symbol: 'RODIT' }),
    did_wba_jsonld: () => JSON.stringify({ '@context': { '@version': 1.1, id: '@id' } }),
    rodit_metadata_jsonld: () => JSON.stringify({ '@context': {}, name: 'Stand-in passports' }),
    get_config: () => config,
    view_authorized_signers: () => signers,
    get_remaining_mints: (args) => remainingMints(args.account_id),
  };

  function addToken(token: StandInToken): void {
    const { token_id: id, owner_id: owner } = token;
    const former = tokens.get(id);
    tokens.set(id, { ...token });
    if (former?.owner_id === owner) return;
    if (former) release(former);
    else order.push(id);
    const held = holdings.get(owner) ?? [];
    held.push(id);
    holdings.set(owner, held);
  }

  function removeToken(id: string): void {
    const token = tokens.get(id);
    if (!token) return;
    tokens.delete(id);
    release(token);
    const newest = order.pop() ?? id;
    if (newest !== id) order[order.indexOf(id)] = newest;
  }

  function mint({ args, deposit }: Call): Payouts {
    const { token_id = '', owneraccount_id: owner_id = '', metadata } = args;
    const { mintingfee_value = '', mintingfee_account = '', fee_data_json = '' } = args;
    ensure(!config.minting_permanently_disabled, 'Minting is disabled');
    ensure(!tokens.has(token_id), 'The token exists');
    ensure(remainingMints(owner_id) > 0, 'Rate limit exceeded');
    checkMetadata(metadata);
    const fee = JSON.parse(fee_data_json);
    ensure(fee.token_id === token_id && fee.mintingfee === mintingfee_value, 'Fee data mismatch');
    ensure(fee.mintingfeeaccount === mintingfee_account, 'Fee account mismatch');
    ensure((fee.owneraccount_id ?? owner_id) === owner_id, 'Owner mismatch');
    const signature = args.fee_signature_base64url ?? '';
    const isSigned = signers.some((key) => isSignedBy(key, fee_data_json, signature));
    ensure(isSigned, 'Invalid fee signature');
    ensure(deposit === yoctoOf(mintingfee_value), 'The deposit must equal the fee');
    const bytes = Buffer.byteLength(Object.values(metadata).join('')) + 526 + 4 * owner_id.length;
    const gift = BigInt(config.fees.initialize_fee);
    const floor = gift + BigInt(bytes) * BigInt(config.fees.storage_cost_per_byte);
    ensure(deposit >= floor, `Must attach at least ${floor} yoctoNEAR to cover storage`);

    addToken({ token_id, owner_id, metadata });
    mintCounts.set(owner_id, (mintCounts.get(owner_id) ?? 0) + 1);
    return [
      [owner_id, gift],
      [mintingfee_account, deposit - floor],
    ];
  }

  const changes: Record<string, (call: Call) => Payouts> = {
    rodit_mint: mint,
    rodit_transfer({ args: { token_id = '', receiver_id = '' }, callerId, deposit }) {
      const token = tokens.get(token_id);
      ensure(deposit === BigInt(config.transfer_deposit_yocto), 'Wrong deposit');
      ensure(token?.owner_id === callerId && receiver_id !== callerId, 'Unauthorized');
      addToken({ ...token, owner_id: receiver_id });
      return [];
    },
    rodit_burn({ args: { token_id = '' }, callerId, deposit }) {
      ensure(callerId === config.owner && deposit === 1n && tokens.has(token_id), 'Unauthorized');
      removeToken(token_id);
      return [];
    },
  };

  function change(method: string, call: Call): Payouts {
    const apply = changes[method];
    ensure(apply, 'MethodNotFound');
    ensure(config.status === 'Active', 'Contract is not active');
    return apply(call);
  }

  return { config, signers, mintCounts, views, addToken, removeToken, change };
}

export type StandInContract = ReturnType<typeof createContract>;
