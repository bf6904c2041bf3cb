import { isMintableId, randomTokenId } from '@idclaw/facial-tokenid';
import { type Credentials, implicitAccountId } from '@idclaw/near-keys';
import { updateCredentialsFile } from '@idclaw/near-keys/files';
import { formatProviderId } from '@idclaw/rodit-passport';
import { CONTRACT_ID } from '../contract/contract-id.js';
import { openAccountOnce, savedOrNewKey } from './holders.js';
import { type Role, signOwnToken } from './own-tokens.js';
import type { Site } from './site.js';

/** A billion NEAR. */
const ALL_FUNDS = 10n ** 33n;

async function passportHolder(path: string, takenIds: string[]) {
  const holder = await savedOrNewKey(path, randomTokenId());
  const { tokenId = '' } = holder;
  if (isMintableId(tokenId) && !takenIds.includes(tokenId)) return { ...holder, tokenId };
  const named = { ...holder, tokenId: randomTokenId() };
  await updateCredentialsFile(path, { tokenId: named.tokenId });
  return named;
}

/**
 * Saves every key with its passport's id, and only then fills the ledger, in one transaction. So a
 * start that is cut short leaves only files, which the next one takes up.
 */
export async function completeFirstStart(site: Site, examples: boolean): Promise<void> {
  const { ledger, publicUrl, credentialsPath } = site;
  if (ledger.chain.isFounded()) return;

  const operator = await savedOrNewKey(credentialsPath('operator'));
  const issuerKey = await savedOrNewKey(credentialsPath('issuer'));
  const rootTokenId = formatProviderId({ contractId: CONTRACT_ID, ids: [randomTokenId()] });
  const issuer = { signer: issuerKey.signer, rootTokenId, publicUrl };
  const root = { tokenId: rootTokenId, accountId: implicitAccountId(issuer.signer.publicKey) };

  const holders: Credentials[] = [operator, issuerKey];
  const tokens = [await signOwnToken(issuer, 'root', root)];
  const roles: Role[] = examples ? ['server', 'admin', 'scout', 'scribe'] : ['server', 'admin'];
  for (const role of roles) {
    const takenIds = tokens.map((token) => token.token_id);
    const holder = await passportHolder(credentialsPath(role), takenIds);
    holders.push(holder);
    tokens.push(await signOwnToken(issuer, role, holder));
  }

  ledger.atomically(() => {
    if (ledger.chain.isFounded()) return;
    ledger.chain.found({ operatorId: operator.accountId, rootTokenId });
    ledger.accounts.open(CONTRACT_ID);
    for (const holder of holders) openAccountOnce(ledger, holder);
    ledger.accounts.setBalance(operator.accountId, ALL_FUNDS);
    for (const token of tokens) ledger.tokens.mint(token);
  });
}
