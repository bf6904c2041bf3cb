import { encodeBase64Url, implicitAccountId, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createNearAccount, createNearRegistry } from '@idclaw/near-registry';
import { invite, parseInvitation } from '@idclaw/rodit-mint';
import { redemptionText } from '@idclaw/rodit-passport';

/** The body that takes up a new invitation of this server. */
export async function redemptionAt({ url, contractId, credentials }) {
  const node = { contractId, rpcUrls: [`${url}/rpc`] };
  const chain = {
    registry: createNearRegistry({ ...node, cacheTtlMs: 0 }),
    walletOf: (key) => createNearAccount({ ...node, ...key }),
  };
  const [operator, issuer, server] = await Promise.all(
    ['operator', 'issuer', 'server'].map(credentials),
  );
  const terms = { dn: { nameNotSharedWithFamily: 'Ada' } };
  const { invitation } = await invite({ chain, operator, issuer, server, url, terms });
  const { signer } = parseInvitation(invitation);
  const ownerAccountId = implicitAccountId(signerFromSeed(randomSeed()).publicKey);
  return {
    invitationKey: encodeBase64Url(signer.publicKey),
    ownerAccountId,
    signature: encodeBase64Url(await signer.sign(redemptionText(ownerAccountId))),
  };
}
