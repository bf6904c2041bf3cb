import { createTrust, type Trust, type TrustOptions } from '@idclaw/rodit-passport';
import { createTxtLookup } from '@idclaw/rodit-passport/dns';
import type { Settings } from '../settings/definitions.js';

/** The family check, with the DNS checks if they are on. They are by default on NEAR itself. */
export function trustFor(
  { DNS_CHECKS, DNS_SERVERS }: Pick<Settings, 'DNS_CHECKS' | 'DNS_SERVERS'>,
  { registry, holder }: Pick<TrustOptions, 'registry' | 'holder'>,
): Trust {
  const checksDns = DNS_CHECKS ?? /\.(near|testnet)$/.test(registry.contractId);
  const hasTxtRecord = checksDns ? createTxtLookup({ servers: DNS_SERVERS }) : undefined;
  return createTrust({ registry, holder, hasTxtRecord });
}
