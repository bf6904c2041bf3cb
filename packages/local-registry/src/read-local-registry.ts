import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isJsonObject } from '@idclaw/error-envelope';
import { CONTRACT_ID } from './contract/contract-id.js';
import { openDatabaseToRead } from './ledger/database.js';
import { createLedger } from './ledger/ledger.js';
import type { LocalRegistry } from './open-local-registry.js';
import { createAnswer } from './rpc/answer.js';
import { fetchFrom } from './rpc/fetch-from.js';

const READS: readonly unknown[] = ['query', 'block', 'status'];

/**
 * Opens the ledger in a folder for reading, whether or not a server has it open. It makes no key,
 * takes no transaction, and gives `undefined` until a first start has finished there.
 *
 * @example
 * const ledger = readLocalRegistry('.idclaw');
 * const registry = ledger && createNearRegistry({ ...ledger, rpcUrls: ['http://localhost'] });
 */
export function readLocalRegistry(
  dataDir: string,
): Pick<LocalRegistry, 'contractId' | 'fetch' | 'close'> | undefined {
  const hasKeys = existsSync(resolve(dataDir, 'credentials', 'operator.json'));
  const database = openDatabaseToRead(resolve(dataDir, 'registry.sqlite'), { hasKeys });
  if (!database) return undefined;
  const ledger = createLedger(database);
  if (!ledger.chain.isFounded()) {
    database.close();
    return undefined;
  }
  const answer = createAnswer(ledger);
  const answerRead = (request: unknown) =>
    answer(isJsonObject(request) && READS.includes(request.method) ? request : {});
  return { contractId: CONTRACT_ID, fetch: fetchFrom(answerRead), close: database.close };
}
