import { type DelegationStatus, expiryOf, publicStatus } from './entry.js';
import { judgeKeptGrant } from './grant-standing.js';
import { judgeKept } from './judge-subagent.js';
import type { DelegationRecord } from './record.js';
import type { KnownEntry } from './stored-entry.js';

/** What a holder sees of a registered grant. Times are ISO 8601. */
export interface GrantSummary {
  /** The signed grant. It is of no use without the subagent's key. */
  jwt: string;
  /** The grant's `jti`. */
  grantId: string;
  /** The subagent's key, in base64url. */
  publicKey: string;
  resources: string[];
  scopes: string[];
  issuedAt: string;
  expiresAt: string;
  status: DelegationStatus;
}

/** What a holder sees of one delegate id. Times are ISO 8601. */
export interface DelegationSummary {
  /** In upper case. */
  delegateId: string;
  /** That of the newest valid record or grant, or else of the newest. So is `expiresAt`. */
  status: DelegationStatus;
  expiresAt: string | null;
  /** The latest revocation, which a later record may have overtaken. */
  revokedAt: string | null;
  /** One for each key, the newest last. */
  records: (DelegationRecord & { status: DelegationStatus; expiresAt: string | null })[];
  /** The newest last. Absent if the id has none. */
  grants?: GrantSummary[];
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
  const grants = known.entry.grants?.map((kept) => ({
    jwt: kept.jwt,
    grantId: kept.grantId,
    publicKey: kept.publicKey,
    resources: kept.resources,
    scopes: kept.scopes,
    issuedAt: new Date(kept.issuedAt).toISOString(),
    expiresAt: new Date(kept.expiresAt).toISOString(),
    status: publicStatus(judgeKeptGrant(kept, known, present)),
  }));
  const all = [...(grants ?? []), ...records];
  const leading = all.findLast(({ status }) => status === 'valid') ?? all.at(-1);
  return {
    delegateId: delegateId.toUpperCase(),
    status: leading?.status ?? 'revoked',
    expiresAt: leading?.expiresAt ?? null,
    revokedAt: isoOrNull(known.entry.revokedAt),
    records,
    ...(grants && { grants }),
  };
}
