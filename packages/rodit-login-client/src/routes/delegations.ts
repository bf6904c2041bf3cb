import {
  type DelegationRecord,
  type DelegationSummary,
  type SignerAuthorization,
  signDelegation,
} from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import { everyItem, type Paged, type PageRequest, type Replied } from '../paging.js';
import { segment } from '../transport.js';
import { senderOf } from './hola.js';

type Expiry = { expiresAt?: Date | string };

export interface DelegationMethods {
  /** Signs a record for a subagent's key and registers it. Hand the record to the subagent. */
  delegate(
    subagent: { delegateId: string; publicKey: Uint8Array } & Expiry,
  ): Promise<DelegationRecord>;
  registerDelegation(
    record: DelegationRecord,
    expiry?: Expiry,
  ): Promise<DelegationSummary & Replied>;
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
  return {
    async delegate({ delegateId, publicKey, expiresAt }) {
      // An id that no URL can hold could never be revoked.
      segment(delegateId);
      const { tokenId } = await connection.session();
      const { signer } = await senderOf(connection);
      const record = await signDelegation({ tokenId, signer }, { delegateId, publicKey });
      await register(record, { expiresAt });
      return record;
    },
    registerDelegation: register,
    revokeDelegation: async (id) =>
      withBearer({ method: 'DELETE', path: `${path}/${segment(id)}` }),
    delegations,
    allDelegations: (from) => everyItem(delegations, (page) => page.delegations, from),
    isAuthorizedSigner: (body) =>
      withBearer({ method: 'POST', path: '/api/isauthorizedsigner', body }),
  };
}
