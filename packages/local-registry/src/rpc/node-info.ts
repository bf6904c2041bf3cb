import type { Block } from '../ledger/chain.js';
import type { Ledger } from '../ledger/ledger.js';
import { blockReference, named } from './params.js';
import { handlerError, readParams } from './rpc-error.js';

const NETWORK = { chain_id: 'idclaw-local', protocol_version: 1 };

/** Only the newest state is kept, and it is final at once. */
export function requestedBlock({ chain }: Ledger, params: unknown): Block {
  const { block_id } = readParams(blockReference, named(params, 'block_id'));
  const head = chain.head();
  if ([undefined, null, head.height, head.hash].includes(block_id)) return head;
  const reason = 'The local registry keeps only its newest block.';
  throw handlerError('UNKNOWN_BLOCK', { block_reference: { block_id } }, reason);
}

export function block(ledger: Ledger, params: unknown) {
  const { height, hash, timeMs } = requestedBlock(ledger, params);
  return {
    author: ledger.chain.genesis().operatorId,
    header: {
      height,
      hash,
      prev_height: height - 1,
      prev_hash: ledger.chain.hashAt(height - 1),
      timestamp: timeMs * 1e6,
      timestamp_nanosec: `${timeMs}000000`,
      gas_price: '0',
    },
    chunks: [],
  };
}

export function status({ chain }: Ledger) {
  const { height, hash, timeMs } = chain.head();
  return {
    ...NETWORK,
    latest_protocol_version: NETWORK.protocol_version,
    genesis_hash: chain.hashAt(1),
    validators: [],
    sync_info: {
      latest_block_height: height,
      latest_block_hash: hash,
      latest_block_time: new Date(timeMs).toISOString(),
      syncing: false,
    },
  };
}

export const gasPrice = () => ({ gas_price: '0' });

/** near-api-js reads the price of storage to tell how much of a balance can be spent. */
export const protocolConfig = () => ({
  ...NETWORK,
  runtime_config: { storage_amount_per_byte: '0' },
});
