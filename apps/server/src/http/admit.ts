import { IdclawError } from '@idclaw/error-envelope';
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

/** Applies a route's access level to a request, and tells who the caller is. */
export async function admit(
  { auth, limitAddress }: Services,
  context: Context,
  {
    access,
    path,
    unmetered,
    whenNoBearer,
  }: Pick<Route, 'access' | 'path' | 'unmetered' | 'whenNoBearer'>,
): Promise<Caller | undefined> {
  const { authorization } = context.req.headers;
  const { address } = context.state;
  if (access === 'unlimited' || access === 'bearer') return undefined;
  if (access === 'public' || (access === 'optional' && !authorization)) {
    await limitAddress(address);
    return undefined;
  }
  if (!authorization && whenNoBearer) throw new IdclawError('MISSING_TOKEN', whenNoBearer);
  const mustBeListed = access === 'admin';
  const asked = { route: path, address, unmetered, mustBeListed };
  const caller = await auth.authenticate(authorization, asked);
  context.state.tokenId = caller.tokenId;
  if (caller.newToken) context.set('New-Token', caller.newToken);
  return caller;
}
