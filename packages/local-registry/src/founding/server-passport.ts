import { IdclawError } from '@idclaw/error-envelope';
import { isMintableId, randomTokenId } from '@idclaw/facial-tokenid';
import { type Credentials, implicitAccountId } from '@idclaw/near-keys';
import { readCredentialsFile, updateCredentialsFile } from '@idclaw/near-keys/files';
import type { Ledger } from '../ledger/ledger.js';
import { openAccountOnce, savedOrNewKey } from './holders.js';
import { type Issuer, signOwnToken } from './own-tokens.js';
import type { Site } from './site.js';

const hostOf = (url: string) => (URL.canParse(url) ? new URL(url).hostname : '');

function unusedId({ tokens }: Ledger): string {
  let tokenId = randomTokenId();
  while (tokens.wasMinted(tokenId)) tokenId = randomTokenId();
  return tokenId;
}

/** A passport that was burnt or given away is not replaced: its key may be in the wrong hands. */
function needsPassport({ ledger, publicUrl }: Site, { accountId, tokenId }: Credentials): boolean {
  if (!tokenId) return false;
  const token = ledger.tokens.find(tokenId);
  if (!token) return !ledger.tokens.isBurnt(tokenId);
  const host = hostOf(token.metadata.subjectuniqueidentifier_url);
  return token.owner_id === accountId && host !== hostOf(publicUrl);
}

async function readIssuer({ ledger, publicUrl, credentialsPath }: Site): Promise<Issuer> {
  const path = credentialsPath('issuer');
  const { signer } = await readCredentialsFile(path);
  const { rootTokenId } = ledger.chain.genesis();
  if (ledger.tokens.find(rootTokenId)?.owner_id !== implicitAccountId(signer.publicKey)) {
    throw new IdclawError(
      'KEY_INVALID',
      `The server needs a new passport, but the key in ${path} does not own the root token.`,
    );
  }
  return { signer, rootTokenId, publicUrl };
}

/**
 * Issues the server a passport when its host has changed or its key file is gone. The id is saved
 * first, so an id that the ledger has never seen is a renewal that was cut short.
 */
export async function renewServerPassport(site: Site): Promise<void> {
  const { ledger } = site;
  const path = site.credentialsPath('server');
  const server = await savedOrNewKey(path, unusedId(ledger));
  if (!needsPassport(site, server)) return;

  const issuer = await readIssuer(site);
  let { tokenId = '' } = server;
  if (!isMintableId(tokenId) || ledger.tokens.wasMinted(tokenId)) {
    tokenId = unusedId(ledger);
    await updateCredentialsFile(path, { tokenId });
  }
  const token = await signOwnToken(issuer, 'server', { ...server, tokenId });
  ledger.atomically(() => {
    if (ledger.tokens.wasMinted(tokenId)) return;
    openAccountOnce(ledger, server);
    ledger.tokens.mint(token);
  });
}
