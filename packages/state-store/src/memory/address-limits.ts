import type { AddressLimitStore } from '@idclaw/rodit-auth';
import { checkRate, MAX_ADDRESSES, REQUEST_COST } from '../rules/address.js';
import { MAX_SKEW_MS } from '../rules/clock.js';
import { openWindow, type Window, type Windows } from '../rules/window.js';
import { recentMap } from './recent-map.js';

/** Under a flood of addresses the quietest are forgotten, so that new callers are still served. */
export function memoryAddressLimits(): AddressLimitStore {
  const buckets = recentMap<{ debt: number; at: number }>(MAX_ADDRESSES);
  const recent = recentMap<Window>(MAX_ADDRESSES);
  const windows: Windows = {
    get: (key) => recent.get(key),
    set: (key, window) => recent.set(key, window),
  };
  return {
    async takeFromBucket(key, rate, now) {
      checkRate(rate);
      const found = buckets.get(key);
      // One that was last used by a clock far ahead would not refill until then.
      const held = found && found.at <= now + MAX_SKEW_MS ? found : { debt: 0, at: now };
      const refill = Math.max(0, now - held.at) * rate.perMinute;
      const debt = Math.max(0, held.debt - refill) + REQUEST_COST;
      const excess = debt - rate.burst * REQUEST_COST;
      if (excess > 0) return Math.ceil(excess / rate.perMinute);
      buckets.set(key, { debt, at: Math.max(now, held.at) });
      return 0;
    },
    async takeFromWindow(key, { limit, windowMs }, now) {
      const { used, endsAt } = openWindow(windows, key, windowMs, now);
      if (used >= limit) return endsAt - now;
      windows.set(key, { used: used + 1, endsAt }, now);
      return 0;
    },
  };
}
