import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { Admission } from '@idclaw/rodit-auth';
import type { Passport } from '@idclaw/rodit-passport';
import { type Grant, readGrant } from '../grant/read-grant.js';
import { verifyGrant } from '../grant/verify-grant.js';
import { signerAmong } from '../jwt/signed-jwt.js';
import { type Assertion, readAssertion, spendAssertion } from './assertion.js';
import { invalidClient } from './failure.js';
import type { IssuerOptions } from './issuer-options.js';
import type { TokenRequest } from './read-token-request.js';

const REFUSED = 'The client was refused.';

export interface Client {
  passport: Passport;
  /** Present for a subagent. */
  grant?: Grant;
}

/** A login refuses everyone while the server's own passport is unusable. That is our outage. */
export function asOutage(error: unknown): unknown {
  if (!isIdclawError(error, 'SERVER_CONFIG_INCOMPLETE')) return error;
  return new IdclawError('SERVICE_UNAVAILABLE', error.message, { cause: error });
}

function asOAuthError(thrown: unknown, { silentFailures }: IssuerOptions): unknown {
  const error = asOutage(thrown);
  if (!isIdclawError(error) || error.status >= 500 || error.status === 429) return error;
  const isSilent = silentFailures || error.code === 'INVALID_CREDENTIALS';
  return invalidClient(isSilent ? REFUSED : error.message, error);
}

/** Gives the owner's key behind an assertion: the one that signed it, or that signed its grant. */
async function prove(
  { jwt, tokenId, grant }: Assertion,
  admission: Admission,
  options: IssuerOptions,
) {
  const { registry, loginRegistry = registry, store, verifySignature, clock } = options;
  const holding = await admission.find(tokenId);
  if (!holding) throw invalidClient('There is no such passport.');
  const { passport, ownerKeys } = holding;
  if (grant === undefined) {
    const key = await signerAmong(jwt, ownerKeys, verifySignature);
    if (key) return { passport, key };
    throw invalidClient("No current key of the passport's owner signed the assertion.");
  }
  if (!(await signerAmong(jwt, [readGrant(grant).publicKey], verifySignature))) {
    throw invalidClient('The key that the grant names did not sign the assertion.');
  }
  const { delegations } = store;
  const authority = { registry: loginRegistry, delegations, verifySignature, clock };
  const verified = await verifyGrant(grant, passport, authority);
  return { passport, key: verified.signedBy, grant: verified };
}

/** Checks an assertion, applies a login's rules to its passport, and spends it last. */
export async function authenticateClient(
  request: TokenRequest & { address?: string },
  admission: Admission,
  options: IssuerOptions,
): Promise<Client> {
  const { issuer, store, clock = Date.now } = options;
  try {
    const assertion = readAssertion(request, { issuer, now: clock() });
    const { key, ...client } = await prove(assertion, admission, options);
    await admission.admit(client.passport, { key, address: request.address });
    await spendAssertion(assertion, store.nonces, clock());
    return client;
  } catch (error) {
    throw asOAuthError(error, options);
  }
}
