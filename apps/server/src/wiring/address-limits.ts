import { lintHola } from '@idclaw/hola-codec';
import { addressRanges, createAddressLimit } from '@idclaw/rodit-auth';
import { createMemoryStore, type StateStore } from '@idclaw/state-store';
import type { Settings } from '../settings/definitions.js';

/** Room for several load balancers behind one address, however low the public limit is. */
const POLLING = { perMinute: 600, burst: 60 };

/** Trying every repair on a crafted text costs far more than any other public request. */
const SEARCH_COST = 5;

/** Each limit counts apart, so that using up one closes no route of another. */
export function addressLimitsFor({ settings, store }: { settings: Settings; store: StateStore }) {
  const usual = { perMinute: settings.PUBLIC_RATE_PER_MINUTE, burst: settings.PUBLIC_RATE_BURST };
  const isExempt = addressRanges(settings.PUBLIC_RATE_EXEMPT);

  function limitIn({ addressLimits }: StateStore, name: string, rate = usual) {
    const limit = createAddressLimit(addressLimits, name, rate);
    return (address: string) => (isExempt(address) ? undefined : limit(address));
  }

  const limitSearches = limitIn(createMemoryStore(), 'search', {
    perMinute: Math.ceil(usual.perMinute / SEARCH_COST),
    burst: Math.ceil(usual.burst / SEARCH_COST),
  });

  return {
    /** For an anonymous caller's text, before it is searched for a line or an envelope. */
    limitSearch: (address: string, text: string) =>
      lintHola(text) ? limitSearches(address) : undefined,
    limitAddress: limitIn(store, 'public'),
    limitRefusals: limitIn(store, 'refused'),
    limitStoreless: limitIn(createMemoryStore(), 'storeless', {
      perMinute: Math.max(usual.perMinute, POLLING.perMinute),
      burst: Math.max(usual.burst, POLLING.burst),
    }),
  };
}
