import { sha256 } from '@noble/hashes/sha2.js';
import { base58 } from '@scure/base';
import type { Database } from './connection.js';

/** As on NEAR, a block's height caps nonces, so a key added later starts above all earlier ones. */
export const NONCES_PER_BLOCK = 1_000_000;

export interface Genesis {
  operatorId: string;
  rootTokenId: string;
}

export interface Block {
  height: number;
  hash: string;
  timeMs: number;
}

type ChainRow = Genesis & { salt: string; height: number; timeMs: number };

const HEIGHT_AT = 26;

/** A hash ends with its height, so that the ledger knows its own blocks without keeping them. */
function blockHash(salt: string, height: number): string {
  const hash = Buffer.from(sha256(Buffer.from(`${salt}:${height}`)));
  hash.writeUIntBE(height, HEIGHT_AT, 6);
  return base58.encode(hash);
}

/** Who founded the ledger, and how far it has come: each transaction is one block. */
export function createChain(database: Database) {
  const read = () =>
    database.rows<ChainRow>(
      `SELECT salt, operator_id AS operatorId, root_token_id AS rootTokenId, height,
       time_ms AS timeMs FROM chain`,
    )[0];

  function state(): ChainRow {
    const row = read();
    if (!row) throw new Error('The registry has not finished its first start.');
    return row;
  }

  function head(): Block {
    const { salt, height, timeMs } = state();
    return { height, hash: blockHash(salt, height), timeMs };
  }

  return {
    isFounded: () => read() !== undefined,
    found({ operatorId, rootTokenId }: Genesis): void {
      const values = [crypto.randomUUID(), operatorId, rootTokenId, Date.now()];
      database.run('INSERT INTO chain VALUES (1, ?, ?, ?, 1, ?)', ...values);
    },
    genesis: (): Genesis => state(),
    head,
    hashAt: (height: number) => blockHash(state().salt, height),
    hasBlock(hash: Uint8Array): boolean {
      const height = Buffer.from(hash).readUIntBE(HEIGHT_AT, 6);
      return base58.encode(hash) === blockHash(state().salt, height);
    },
    advance(): Block {
      database.run('UPDATE chain SET height = height + 1, time_ms = max(time_ms, ?)', Date.now());
      return head();
    },
  };
}
