import { existsSync } from 'node:fs';
import type { Settings } from '../settings/definitions.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, failed } = findingsOf('settings');

export function checkSettings(settings: Settings): Finding[] {
  const { HOST, PORT, PUBLIC_URL, POLICIES_DIR, TRUST_PROXY } = settings;
  const doubts = [
    POLICIES_DIR &&
      !existsSync(POLICIES_DIR) &&
      failed(`There is no folder ${POLICIES_DIR}.`, 'Make it, or unset POLICIES_DIR.'),
    PORT !== 0 &&
      settings.METRICS_PORT === PORT &&
      settings.METRICS_HOST === HOST &&
      failed('METRICS_PORT is the same as PORT.', 'Give the metrics a port of their own.'),
    !PUBLIC_URL &&
      ['0.0.0.0', '::'].includes(HOST) &&
      warning(
        'Other machines can reach the server, but its links and DIDs name this one as loopback.',
        'Set PUBLIC_URL to the origin that callers use.',
      ),
    PUBLIC_URL?.startsWith('https:') &&
      TRUST_PROXY.length === 0 &&
      warning(
        "PUBLIC_URL is https, so a proxy is in front, and all callers will have the proxy's address.",
        "Set TRUST_PROXY to the proxy's address.",
      ),
    TRUST_PROXY.some((range) => range.endsWith('/0')) &&
      warning(
        'TRUST_PROXY trusts everyone, so a caller can claim any address.',
        'List only your own proxies.',
      ),
  ].filter((doubt) => typeof doubt === 'object');
  return doubts.length > 0 ? doubts : [ok('Every setting has a valid value.')];
}
