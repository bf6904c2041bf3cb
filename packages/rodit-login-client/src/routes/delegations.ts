import { isIdclawError } from '@idclaw/error-envelope';
import {
  type DelegationRecord,
  type DelegationSummary,
  type SignerAuthorization,
  signDelegation,
} from '@idclaw/hola-codec';
import { type GrantTerms, signGrant } from '@idclaw/rodit-oauth/client';
import type { Connection } from '../connection.js';
import { everyItem, type Paged, type PageRequest, type Replied } from '../paging.js';
import { segment } from '../transport.js';
import { senderOf } from './hola.js';

type Expiry = { expiresAt?: Date | string };

const MAX_SIGNATURES = 4;
/** A record dated further ahead would outlast revocations on other servers. */
const MAX_POSTDATING_MS = 300_000;

/** The date that a server asks for, when a record is too old to lift a revocation or an expiry. */
function dateAskedBy(error: unknown): number | undefined {
  const datedFrom = isIdclawError(error, 'DELEGATION_INVALID') && error.details?.datedFrom;
  if (typeof datedFrom !== 'number') return undefined;
  const date = Math.max(datedFrom * 1000, Date.now());
  return date <= Date.now() + MAX_POSTDATING_MS ? date : undefined;
}

/** Signs again, with a later date, for as long as the server asks for one. */
async function signAndRegister<Signed>(
  sign: (now: number | undefined) => Promise<Signed>,
  register: (signed: Signed) => Promise<unknown>,
): Promise<Signed> {
  let now: number | undefined;
  for (let signatures = 1; ; signatures++) {
    const signed = await sign(now);
    try {
      await register(signed);
      return signed;
    } catch (error) {
      // Within one second, a key signs the same record again byte for byte.
      now = dateAskedBy(error);
      if (now === undefined || signatures === MAX_SIGNATURES) throw error;
    }
  }
}

export interface DelegationMethods {
  /**
   * Signs a record for a subagent's key and registers it. Hand the record to the subagent. For a
   * key that was delegated before, it lifts a revocation and replaces the expiry.
   */
  delegate(
    subagent: { delegateId: string; publicKey: Uint8Array } & Expiry,
  ): Promise<DelegationRecord>;
  registerDelegation(
    record: DelegationRecord,
    expiry?: Expiry,
  ): Promise<DelegationSummary & Replied>;
  /**
   * Signs a grant for a subagent's key and registers it. Hand the grant to the subagent, which can
   * then get access tokens within its terms, and nothing else.
   */
  grant(terms: GrantTerms): Promise<string>;
  registerGrant(grant: string): Promise<DelegationSummary & Replied>;
  /** Ends the id's records and grants. */
  revokeDelegation(delegateId: string): Promise<DelegationSummary & Replied>;
  delegations(page?: PageRequest): Promise<{ delegations: DelegationSummary[] } & Paged>;
  allDelegations(from?: PageRequest): AsyncIterable<DelegationSummary>;
  isAuthorizedSigner(record: DelegationRecord): Promise<SignerAuthorization & Replied>;
}

export function delegationMethods(connection: Connection): DelegationMethods {
  const { withBearer } = connection;
  const path = '/api/delegations';
  const delegations: DelegationMethods['delegations'] = (query) =>
    withBearer({ method: 'GET', path, query });
  const register: DelegationMethods['registerDelegation'] = async (record, { expiresAt } = {}) => {
    // JSON would write an invalid Date as null, which means no expiry at all.
    const until = expiresAt instanceof Date ? expiresAt.toISOString() : expiresAt;
    return withBearer({ method: 'POST', path, body: { ...record, expiresAt: until } });
  };
  const registerGrant: DelegationMethods['registerGrant'] = (grant) =>
    withBearer({ method: 'POST', path, body: { grant } });

  async function parentFor(delegateId: string) {
    // An id that no URL can hold could never be revoked.
    segment(delegateId);
    const { tokenId } = await connection.session();
    return { tokenId, signer: (await senderOf(connection)).signer };
  }

  return {
    async delegate({ delegateId, publicKey, expiresAt }) {
      const parent = await parentFor(delegateId);
      return signAndRegister(
        (now) => signDelegation(parent, { delegateId, publicKey, now }),
        (record) => register(record, { expiresAt }),
      );
    },
    async grant(terms) {
      const parent = await parentFor(terms.delegateId);
      return signAndRegister((now) => signGrant(parent, { ...terms, now }), registerGrant);
    },
    registerGrant,
    registerDelegation: register,
    revokeDelegation: async (id) =>
      withBearer({ method: 'DELETE', path: `${path}/${segment(id)}` }),
    delegations,
    allDelegations: (from) => everyItem(delegations, (page) => page.delegations, from),
    isAuthorizedSigner: (body) =>
      withBearer({ method: 'POST', path: '/api/isauthorizedsigner', body }),
  };
}
