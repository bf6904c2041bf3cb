import { createTrust, type Trust, type TrustOptions } from '@idclaw/rodit-passport';
import { checksDns, createTxtLookup } from '@idclaw/rodit-passport/dns';
import type { Settings } from '../settings/definitions.js';

/** The family check, with the DNS checks if they are on. */
export function trustFor(
  { DNS_CHECKS, DNS_SERVERS }: Pick<Settings, 'DNS_CHECKS' | 'DNS_SERVERS'>,
  { registry, holder }: Pick<TrustOptions, 'registry' | 'holder'>,
): Trust {
  const isOn = checksDns(DNS_CHECKS, registry.contractId);
  const hasTxtRecord = isOn ? createTxtLookup({ servers: DNS_SERVERS }) : undefined;
  return createTrust({ registry, holder, hasTxtRecord });
}
