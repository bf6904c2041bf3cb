import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Passport } from '@idclaw/rodit-passport';
import { CONTRACT_ID } from './contract/contract-id.js';
import { completeFirstStart } from './founding/first-start.js';
import { renewServerPassport } from './founding/server-passport.js';
import type { RegistryAct } from './ledger/acts.js';
import { explainFailure, openDatabase } from './ledger/database.js';
import { createLedger } from './ledger/ledger.js';
import { watchTransfers } from './ledger/watch-transfers.js';
import { createLedgerReads, type LedgerReads } from './ledger-reads.js';
import { createAnswer, type RpcAnswer } from './rpc/answer.js';
import { fetchFrom } from './rpc/fetch-from.js';

export interface LocalRegistryOptions {
  /** Holds `registry.sqlite` and `credentials/`. It is made if it is missing. */
  dataDir: string;
  /** The server's URL, which goes into the passports that the registry issues itself. */
  publicUrl: string;
  /** Whether the first start makes the agents `scout` and `scribe`. It does by default. */
  examples?: boolean;
  /** Called once a transaction has been applied, before its answer. What it throws is ignored. */
  onChange?: () => void;
  /** Called just before `onChange`, with the owner of each token that may have changed hands. */
  onTransfer?: (token: { tokenId: string; ownerId: string }) => void;
  /** Called for each change once it is on disk, after `onChange`. What it throws is ignored. */
  onAct?: (act: RegistryAct) => void;
  /** Called for each passport that `reads` takes from the ledger. */
  onRead?: (passport: Passport) => void;
  /** How soon `reads` notices a write by another process, in milliseconds. Default 1000. */
  recheckMs?: number;
}

export interface LocalRegistry {
  readonly contractId: string;
  /** Owns the contract, and starts with all the funds. */
  readonly operatorAccountId: string;
  /** Answers one parsed JSON-RPC request. It never throws. */
  answer(request: unknown): RpcAnswer;
  /** Gives the same answers in this process, whatever the URL. */
  readonly fetch: typeof fetch;
  /** Exact after every change that this object applies. `createNearRegistry` takes it as `ledger`. */
  readonly reads?: LedgerReads;
  /** Where the credentials of `operator`, `issuer`, `server`, `admin` or an agent belong. */
  credentialsPath(name: string): string;
  close(): void;
}

/**
 * Opens the ledger in a folder. The first start makes its keys and passports. It throws
 * `STORE_UNUSABLE` for a ledger that it cannot use, and `KEY_INVALID` for a key file.
 *
 * @example
 * const registry = await openLocalRegistry({ dataDir: '.idclaw', publicUrl: 'http://localhost' });
 * const { status, body } = registry.answer({ jsonrpc: '2.0', id: 1, method: 'status' });
 */
export async function openLocalRegistry({
  dataDir,
  publicUrl,
  examples = true,
  onChange,
  onTransfer,
  onAct,
  onRead,
  recheckMs = 1000,
}: LocalRegistryOptions): Promise<Required<LocalRegistry>> {
  if (!dataDir) throw new TypeError('dataDir must name a folder.');
  if (!/^https?:\/\//i.test(publicUrl) || !URL.canParse(publicUrl)) {
    throw new TypeError('publicUrl must be an http or https URL.');
  }
  const folder = resolve(dataDir);
  const file = join(folder, 'registry.sqlite');

  function credentialsPath(name: string): string {
    if (!/^[^/\\\0]+$/.test(name)) throw new TypeError('A name cannot be empty or hold a slash.');
    return join(folder, 'credentials', `${name}.json`);
  }

  const database = openDatabase(file, { hasKeys: existsSync(credentialsPath('operator')) });
  try {
    const ledger = createLedger(database);
    await completeFirstStart({ ledger, publicUrl, credentialsPath }, examples);
    await renewServerPassport({ ledger, publicUrl, credentialsPath });
    const { watched, reportTransfers } = watchTransfers(ledger, onTransfer);
    const { reads, noteChange } = createLedgerReads(database, ledger, { onRead, recheckMs });
    const answer = createAnswer(watched, () => [
      noteChange,
      reportTransfers,
      () => onChange?.(),
      ...ledger.acts.map((act) => () => onAct?.(act)),
    ]);
    return {
      contractId: CONTRACT_ID,
      operatorAccountId: ledger.chain.genesis().operatorId,
      answer,
      fetch: fetchFrom(answer),
      reads,
      credentialsPath,
      close() {
        noteChange();
        database.close();
      },
    };
  } catch (error) {
    database.close();
    throw explainFailure(file, error);
  }
}
