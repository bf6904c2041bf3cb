import type { ClientOptions } from './client-options.js';
import { connect } from './connection.js';
import { type AdminMethods, adminMethods } from './routes/admin.js';
import { type DelegationMethods, delegationMethods } from './routes/delegations.js';
import { type DiscoveryMethods, discoveryMethods } from './routes/discovery.js';
import { type EnrolmentMethods, enrolmentMethods } from './routes/enrolment.js';
import { type HolaMethods, holaMethods } from './routes/hola.js';
import { type IdentityMethods, identityMethods } from './routes/identity.js';
import { sessionFetch } from './session-fetch.js';

interface Members
  extends HolaMethods,
    IdentityMethods,
    DelegationMethods,
    DiscoveryMethods,
    EnrolmentMethods,
    AdminMethods {
  /** The server's URL, without a slash at its end. */
  readonly baseUrl: string;
  /**
   * A standard `fetch`. To the server's own origin it adds the session's bearer, and after a 401
   * logs in again and repeats the request, once. A relative URL is taken from `baseUrl`.
   */
  fetch: typeof fetch;
  /** Gives the present session, and logs in if there is none. Other methods do so by themselves. */
  login(): Promise<{ jwt: string; tokenId: string }>;
  /** Ends the session, if there is one. */
  logout(): Promise<void>;
  /** Calls any JSON route with the session, such as one of a service of your own. */
  request<Reply = Record<string, unknown>>(
    method: string,
    path: string,
    body?: unknown,
  ): Promise<Reply>;
}

type Added =
  | 'baseUrl'
  | 'fetch'
  | 'dropHola'
  | 'takeHola'
  | 'grant'
  | 'registerGrant'
  | 'suspend'
  | 'resume'
  | 'suspensions'
  | 'allSuspensions'
  | 'inspectInvitation'
  | 'redeemInvitation';

/**
 * A method for each route. Every failure is an `IdclawError`, with the server's own code. A
 * stand-in of your own may leave out the optional members. `createClient` gives them all.
 */
export interface Client extends Omit<Members, Added>, Partial<Pick<Members, Added>> {}

/**
 * Makes a client. It logs in when first needed, takes renewed JWTs from `New-Token`, and after a
 * 401 logs in again and repeats the call, once.
 *
 * @example
 * const client = createClient({ baseUrl: 'http://127.0.0.1:3000', credentials });
 * const { verified, peerTokenId } = await client.verifyHola(line);
 */
export function createClient(options: ClientOptions = {}): Required<Client> {
  const connection = connect(options);
  return {
    ...holaMethods(connection),
    ...identityMethods(connection),
    ...delegationMethods(connection),
    ...discoveryMethods(connection),
    ...enrolmentMethods(connection),
    ...adminMethods(connection),
    baseUrl: connection.url,
    fetch: sessionFetch(connection, options.fetch),
    login: async () => ({ ...(await connection.session()) }),
    logout: connection.logout,
    request: (method, path, body) =>
      connection.withBearer({ method: method.toUpperCase(), path, body }),
  };
}
