import type { Suspension } from '@idclaw/rodit-auth';

/**
 * The last decision about a passport, as it is stored: `<time in 15 digits> suspended <JSON>` or
 * `<time> resumed`. Of two entries the one that sorts last is the later, as `copyState` needs.
 */
export type Entry = string;

export const SUSPENDED_ENTRY = /^\d{15} suspended \{.*\}$/s;

const timeOf = (entry: Entry) => Number.parseInt(entry, 10);

/** Later than the entry that it replaces, even if that was dated by a clock that was ahead. */
const timeAfter = (held: Entry | null) =>
  String(Math.max(Date.now(), held ? timeOf(held) + 1 : 0)).padStart(15, '0');

export const isSuspending = (entry: Entry | null | undefined): entry is Entry =>
  typeof entry === 'string' && !entry.endsWith(' resumed');

export const resumingEntry = (held: Entry | null): Entry => `${timeAfter(held)} resumed`;

export const suspendingEntry = (
  held: Entry | null,
  { suspendedBy, reason }: Pick<Suspension, 'suspendedBy' | 'reason'>,
): Entry => `${timeAfter(held)} suspended ${JSON.stringify({ suspendedBy, reason })}`;

export function suspensionIn(tokenId: string, entry: Entry): Suspension {
  const { suspendedBy, reason } = JSON.parse(entry.slice(entry.indexOf('{')));
  return { tokenId, suspendedAt: new Date(timeOf(entry)).toISOString(), suspendedBy, reason };
}
