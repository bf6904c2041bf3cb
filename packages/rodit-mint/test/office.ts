import { openLocalRegistry } from '@idclaw/local-registry';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { connectRpc, createNearAccount, createNearRegistry } from '@idclaw/near-registry';
import {
  acceptInvitation,
  createInvitationDesk,
  invite,
  issuePassport,
  parseInvitation,
} from '@idclaw/rodit-mint';
import { createTrust } from '@idclaw/rodit-passport';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';
import { newKey } from './shop.js';

export const ADA = { dn: { nameNotSharedWithFamily: 'Ada' } };

/** A ledger in this process with its operator's keys, and the acts that it has reported. */
export async function openOffice(dataDir = scratchFolder()) {
  const [url, acts] = ['http://localhost:3000', []];
  const local = await openLocalRegistry({
    dataDir,
    publicUrl: url,
    onAct: (act) => acts.push(act),
  });
  onTestFinished(local.close);
  const keyOf = (name) => readCredentialsFile(local.credentialsPath(name));
  const [operator, issuer, server] = await Promise.all(['operator', 'issuer', 'server'].map(keyOf));
  const node = { contractId: local.contractId, rpcUrls: [url], fetch: local.fetch };
  const registry = createNearRegistry({ ...node, cacheTtlMs: 0 });
  const walletOf = (key) => createNearAccount({ ...node, ...key });
  const chain = { registry, walletOf, sponsor: operator };
  const keys = { chain, operator, issuer, server };
  const desk = createInvitationDesk({ ...node, rpc: connectRpc(node) });
  const client = { inspectInvitation: desk.inspect, redeemInvitation: desk.redeem };

  return {
    ...{ dataDir, node, registry, walletOf, keys, keyOf, acts, desk, client },
    close: local.close,
    invite: (terms = {}, options = {}) =>
      invite({ ...keys, url, terms: { ...ADA, ...terms }, ...options }),
    accept: ({ invitation }, owner = newKey(), via = client) =>
      acceptInvitation({
        invitation: parseInvitation(invitation),
        server: via,
        ownerFor: async () => owner,
      }),
    async issue(terms = {}, options = {}) {
      const issue = { ...keys, owner: newKey(), terms: { ...ADA, ...terms }, ...options };
      return { ...(await issuePassport(issue)).passport, owner: issue.owner };
    },
    kinshipOf: async (tokenId) =>
      createTrust({ registry, holder: server }).kinship(await registry.passport(tokenId)),
  };
}
