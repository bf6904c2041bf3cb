import type { Quota } from '@idclaw/rodit-auth';

export interface Window {
  used: number;
  endsAt: number;
}

export interface QuotaRecord extends Window {
  /** `<tokenId>:<name>` */
  key: string;
}

export interface Windows {
  get(key: string): Window | undefined;
  set(key: string, window: Window, now: number): void;
}

export const quotaKey = (tokenId: string, { name }: Quota) => `${tokenId}:${name}`;

/** The window that counts at `now`. One that a clock opened while it was ahead is cut to length. */
export function openWindow(windows: Windows, key: string, windowMs: number, now: number): Window {
  const held = windows.get(key);
  const endsAt = Math.ceil(now + windowMs);
  if (!held || now >= held.endsAt) return { used: 0, endsAt };
  if (held.endsAt <= endsAt) return held;
  const cut = { used: held.used, endsAt };
  windows.set(key, cut, now);
  return cut;
}

/** Counts a request against every quota and gives 0, or against none and gives the wait. */
export function takeQuotas(
  windows: Windows,
  tokenId: string,
  quotas: readonly Quota[],
  now: number,
): number {
  let wait = 0;
  const counted = quotas.map((quota) => {
    const key = quotaKey(tokenId, quota);
    const { used, endsAt } = openWindow(windows, key, quota.windowMs, now);
    if (used >= quota.limit) wait = Math.max(wait, endsAt - now);
    return { key, window: { used: used + 1, endsAt } };
  });
  if (wait === 0) for (const { key, window } of counted) windows.set(key, window, now);
  return wait;
}

export function keepFuller(windows: Windows, records: QuotaRecord[], now: number): void {
  for (const { key, ...window } of records) {
    const held = windows.get(key);
    if (!held || now >= held.endsAt || held.used < window.used) windows.set(key, window, now);
  }
}
