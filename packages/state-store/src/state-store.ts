import type {
  DelegationScope,
  DelegationStore,
  Drop,
  DropStore,
  NonceStore,
} from '@idclaw/hola-codec';
import type { AddressLimitStore, SessionStore } from '@idclaw/rodit-auth';
import type { SignedIdStore } from '@idclaw/rodit-mint';
import type { RecordRow, RecordStore } from './records.js';
import type { NonceRecord } from './rules/nonce.js';
import type { Swept } from './rules/swept.js';
import type { QuotaRecord } from './rules/window.js';

/** All that a server remembers. Whatever cannot answer throws `SERVICE_UNAVAILABLE`. */
export interface StateStore {
  readonly kind: 'memory' | 'sqlite' | 'redis';
  readonly nonces: NonceStore;
  readonly sessions: SessionStore;
  readonly delegations: DelegationStore;
  /** A store of your own may lack these two. This library's stores have both. */
  readonly records?: RecordStore;
  readonly drops?: DropStore;
  readonly addressLimits: AddressLimitStore;
  readonly signedIds: SignedIdStore;
  /** Only in a store that several instances share. */
  readonly notices?: Notices;
  /** Resolves if the store answers and takes a write. */
  ping(): Promise<void>;
  /** Ways in which the store is set up to lose state, one sentence or two each. */
  warnings(): Promise<string[]>;
  close(): Promise<void>;
  /** For `copyState` and `declareLoss` alone: its shape may change in any release. */
  readonly transfer: Transfer;
}

export interface FullStateStore extends StateStore {
  readonly records: RecordStore;
  readonly drops: DropStore;
}

/** Tells all instances that what they cache is out of date, in replies that they get anyway. */
export interface Notices {
  /** Once it resolves, the next reply to any instance changes that instance's `heard`. */
  announce(): Promise<void>;
  /** Changes after a notice, and after a loss of data. It asks nothing of the store. */
  heard(): number;
  /** Hears all that has been announced so far. */
  catchUp(): Promise<void>;
}

/** Moments in Unix milliseconds that only ever rise, and are 0 until they first do. */
export interface Marks {
  /** When the store was last found to have lost its memory. */
  lostAt: number;
  /** The latest `createdAt` of any session that was logged out or revoked. */
  endedUpTo: number;
}

export interface DelegationRow extends DelegationScope {
  delegateId: string;
  value: string;
}

export interface SignedIdRow {
  tokenId: string;
  fingerprint: string;
}

export type Rows<Row> = Iterable<Row> | AsyncIterable<Row>;

export interface Transfer {
  marks(): Promise<Marks>;
  raiseMarks(marks: Marks): Promise<void>;
  swept(): Promise<Swept>;
  addSwept(swept: Swept): Promise<void>;
  /** Expired ones too, until they are swept. */
  nonces(): Rows<NonceRecord>;
  /** Of two records for one key, the one that is kept longer stands. */
  addNonces(records: NonceRecord[], now: number): Promise<void>;
  quotas(now: number): Rows<QuotaRecord>;
  /** Of two open windows for one key, the fuller one stands. */
  addQuotas(records: QuotaRecord[], now: number): Promise<void>;
  delegations(): Rows<DelegationRow>;
  records(): Rows<RecordRow>;
  /** Each recipient's lines come in the order of their arrival. */
  drops(now: number): Rows<Drop>;
  signedIds(): Rows<SignedIdRow>;
}
