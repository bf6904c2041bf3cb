import {
  type DelegationRecord,
  type DelegationSummary,
  isRecordSignedBy,
} from '@idclaw/hola-codec';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';

interface Sources {
  /** From the subagent's key file, which the subagent can edit. */
  saved: DelegationRecord | undefined;
  listed: DelegationSummary | undefined;
}

const NAME_THE_KEY = 'Name the key with "idclaw delegate create --public-key".';

/** Whether a grant came after the id's records. Renewing one of those would lift its limits. */
export function hasNewerGrant({ saved, listed }: Sources): boolean {
  const isRelevant = ({ publicKey }: { publicKey: string }) =>
    !saved || publicKey === saved.publicKey;
  const records = listed?.records.filter(isRelevant) ?? [];
  return (listed?.grants ?? [])
    .filter(isRelevant)
    .some(({ issuedAt }) =>
      records.every(({ unixTimestamp }) => unixTimestamp * 1000 <= Date.parse(issuedAt)),
    );
}

/** The record to sign again. Neither the subagent's file nor the server alone can choose its key. */
export async function recordToRenew(
  name: string,
  parent: { tokenId: string; publicKey: Uint8Array },
  { saved, listed }: Sources,
): Promise<DelegationRecord> {
  // Anyone can make the server keep an older record of the id, so its order chooses no key.
  const [record, ...others] = saved ? [saved] : (listed?.records ?? []);
  if (!record || others.length > 0) {
    if (!record) refuseKeyAsName(name);
    const found = record ? 'several keys' : 'no key';
    throw usageError(`${parent.tokenId} has ${found} for ${name}. ${NAME_THE_KEY}`);
  }
  // The parent may have changed its key since.
  if (saved && listed?.records.some(({ publicKey }) => publicKey === saved.publicKey)) return saved;
  const isOwn =
    record.tokenId === parent.tokenId &&
    (saved || record.base64HashOrDelegateSignerId.toUpperCase() === name.toUpperCase()) &&
    (await isRecordSignedBy(record, parent.publicKey));
  if (isOwn) return record;
  throw usageError(`This key did not sign the record of ${name}. ${NAME_THE_KEY}`);
}
