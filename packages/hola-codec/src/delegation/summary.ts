import { type DelegationStatus, expiryOf, publicStatus } from './entry.js';
import { judgeKept } from './judge-subagent.js';
import type { DelegationRecord } from './record.js';
import type { KnownEntry } from './stored-entry.js';

/** What a holder sees of one delegate id. Times are ISO 8601. */
export interface DelegationSummary {
  /** In upper case. */
  delegateId: string;
  /** That of the newest valid record, or else of the newest. So is `expiresAt`. */
  status: DelegationStatus;
  expiresAt: string | null;
  /** The latest revocation, which a later record may have overtaken. */
  revokedAt: string | null;
  /** One for each key, the newest last. */
  records: (DelegationRecord & { status: DelegationStatus; expiresAt: string | null })[];
}

const isoOrNull = (time: number | null) => (time === null ? null : new Date(time).toISOString());

export function summarize(
  delegateId: string,
  known: KnownEntry,
  present: { ownerKeys: readonly Uint8Array[]; now: number },
): DelegationSummary {
  const records = known.entry.kept.map((kept) => ({
    ...kept.record,
    status: publicStatus(judgeKept(kept, known, present)),
    expiresAt: isoOrNull(expiryOf(known.entry, kept.record)),
  }));
  const leading = records.findLast(({ status }) => status === 'valid') ?? records.at(-1);
  return {
    delegateId: delegateId.toUpperCase(),
    status: leading?.status ?? 'revoked',
    expiresAt: leading?.expiresAt ?? null,
    revokedAt: isoOrNull(known.entry.revokedAt),
    records,
  };
}
