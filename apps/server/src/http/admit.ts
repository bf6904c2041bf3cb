import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { Caller } from '@idclaw/rodit-auth';
import type { Services } from '../wiring/services.js';
import type { Context, Route } from './route.js';

/** The access rule of the verify route, which the MCP tool `verify_hola` shares. */
export const verifyAccess = ({ settings }: Services) =>
  ({
    path: '/api/identity/verify',
    access: settings.PUBLIC_VERIFY ? 'optional' : 'session',
    whenNoBearer:
      'Log in, and send "Authorization: Bearer <JWT>". To verify without a login, the server needs the setting PUBLIC_VERIFY=true.',
  }) as const;

/** Tells the audit log whose session a request is on. */
export const callerNoter = ({ state: { audit } }: Context) =>
  audit && ((caller: string) => void Object.assign(audit, { caller }));

/** Applies a route's access level to a request, and tells who the caller is. */
export async function admit(
  { auth, limitAddress, limitStoreless }: Services,
  context: Context,
  {
    access,
    path,
    grantedBy = path,
    unmetered,
    whenNoBearer,
  }: Pick<Route, 'access' | 'path' | 'grantedBy' | 'unmetered' | 'whenNoBearer'>,
  onWait?: () => void,
): Promise<Caller | undefined> {
  const { authorization } = context.req.headers;
  const { address } = context.state;
  if (access === 'bearer') return undefined;
  if (access === 'storeless' || access === 'public' || (access === 'optional' && !authorization)) {
    context.state.isCounted = true;
    await (access === 'storeless' ? limitStoreless : limitAddress)(address);
    return undefined;
  }
  if (!authorization && whenNoBearer) throw new IdclawError('MISSING_TOKEN', whenNoBearer);
  const mustBeListed = access === 'admin';
  const onSession = callerNoter(context);
  const asked = { route: grantedBy, address, unmetered, mustBeListed, onWait, onSession };
  const caller = await auth.authenticate(authorization, asked);
  context.state.tokenId = caller.tokenId;
  if (caller.newToken) context.set('New-Token', caller.newToken);
  return caller;
}

/**
 * Counts a refusal that no limit has counted, and gives the error to answer with. It comes after
 * the verdict, so a flood of refusals never turns away a session at the same address.
 */
export async function countRefusal(
  { limitRefusals }: Services,
  { state }: Context,
  error: unknown,
): Promise<unknown> {
  if (state.isCounted || state.tokenId || !isIdclawError(error)) return error;
  // Only a caller with a session gets as far as a 403 or a 429 here.
  if (error.status >= 500 || error.status === 403 || error.status === 429) return error;
  try {
    await limitRefusals(state.address);
  } catch (fault) {
    // While the store is down, the refusal itself is still the right answer.
    if (isIdclawError(fault, 'RATE_LIMIT_EXCEEDED')) return fault;
  }
  return error;
}
