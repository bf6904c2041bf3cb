import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isJsonObject } from '@idclaw/error-envelope';
import { CONTRACT_ID } from './contract/contract-id.js';
import { openDatabase } from './ledger/database.js';
import { createLedger } from './ledger/ledger.js';
import type { LocalRegistry } from './open-local-registry.js';
import { createAnswer } from './rpc/answer.js';
import { fetchFrom } from './rpc/fetch-from.js';

const READS: readonly unknown[] = ['query', 'block', 'status'];

/**
 * Opens the ledger in a folder for reading, whether or not a server has it open. It makes no key,
 * takes no transaction, and gives `undefined` if the folder has no ledger.
 *
 * @example
 * const { contractId, fetch } = readLocalRegistry('.idclaw');
 */
export function readLocalRegistry(
  dataDir: string,
): Pick<LocalRegistry, 'contractId' | 'fetch' | 'close'> | undefined {
  const file = resolve(dataDir, 'registry.sqlite');
  if (!existsSync(file)) return undefined;
  const database = openDatabase(file, { hasKeys: true });
  const answer = createAnswer(createLedger(database));
  const answerRead = (request: unknown) =>
    answer(isJsonObject(request) && READS.includes(request.method) ? request : {});
  return { contractId: CONTRACT_ID, fetch: fetchFrom(answerRead), close: database.close };
}
