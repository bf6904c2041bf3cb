import { IdclawError } from '@idclaw/error-envelope';
import type { Passport } from '@idclaw/rodit-passport';
import type { AuthSettings } from '../auth-options.js';
import type { Quota } from '../session-store.js';
import { tooManyRequests } from './address-limit.js';
import { type Allowance, allowanceOf } from './allowance.js';

/** For a request that has no session, and so no JWT to read the terms from. */
export function allowanceFor({ metadata }: Passport): Allowance {
  return allowanceOf({
    rodit_maxrequests: metadata.max_requests,
    rodit_maxrqwindow: metadata.maxrq_window,
    rodit_permissionedroutes: metadata.permissioned_routes,
    rodit_allowedcidr: metadata.allowed_cidr,
  });
}

export async function takeQuotas(
  tokenId: string,
  quotas: readonly Quota[],
  { sessions, clock }: AuthSettings,
): Promise<void> {
  if (quotas.length === 0) return;
  if (!sessions.takeQuotas) {
    const message =
      "This store cannot count a request without a session against a passport's quota.";
    throw new IdclawError('SERVICE_UNAVAILABLE', message);
  }
  const waitMs = await sessions.takeQuotas(tokenId, quotas, clock());
  if (waitMs > 0) throw tooManyRequests("The passport's quota is used up.", waitMs);
}
