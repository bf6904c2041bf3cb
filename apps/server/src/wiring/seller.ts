import { existsSync } from 'node:fs';
import { followKeyFile, readCredentialsFile } from '@idclaw/near-keys/files';
import {
  createSeller,
  currentIssuerSigner,
  portalSigner,
  type Seller,
  type TermsSigner,
} from '@idclaw/rodit-mint';
import { settingError } from '../settings/read-settings.js';
import type { Foundations } from './services.js';

async function openPortal(url: string, { settings, credentials, log, proxiedFetch }: Foundations) {
  const { username, password } = new URL(url);
  if (username || password) throw settingError('SIGNPORTAL_API_URL must hold no user or password.');
  const fetch = proxiedFetch([url]);
  const path = settings.SIGNPORTAL_CREDENTIALS_FILE_PATH;
  if (path) return portalSigner({ url, fetch, credentials: await readCredentialsFile(path) });
  log.warn(
    "The portal gets logins signed with the server's own key, and could replay them elsewhere. Set SIGNPORTAL_CREDENTIALS_FILE_PATH to a passport kept for it.",
  );
  return portalSigner({ url, fetch, credentials });
}

async function openSigner(foundations: Foundations): Promise<TermsSigner | undefined> {
  const { settings, local, registry } = foundations;
  if (settings.SIGNPORTAL_API_URL) return openPortal(settings.SIGNPORTAL_API_URL, foundations);
  // An operator may keep the local issuer's key off the machine, and so close enrolment.
  const localPath = local?.credentialsPath('issuer');
  const path =
    settings.ISSUER_CREDENTIALS_FILE_PATH ?? (localPath && existsSync(localPath) && localPath);
  return path ? currentIssuerSigner(registry.anonymous, await followKeyFile(path)) : undefined;
}

export async function openSeller(foundations: Foundations): Promise<Seller> {
  const { settings, registry, credentials, local, store } = foundations;
  return createSeller({
    registry: registry.anonymous,
    holder: credentials,
    signer: await openSigner(foundations),
    signedIds: store.signedIds,
    feeAccount: settings.MINTING_FEEACCOUNT ?? local?.operatorAccountId ?? credentials.accountId,
    baseFee: settings.MINTING_FEE,
    collectibleFee: settings.MINTING_COLLECTIBLE_FEE,
  });
}
