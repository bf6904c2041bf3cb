import { type Credentials, implicitAccountId } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { mintingObstacles } from '@idclaw/rodit-mint';
import { passportHeldBy, type Registry } from '@idclaw/rodit-passport';
import type { Settings } from '../settings/definitions.js';
import { type Finding, findingsOf } from './finding.js';

const { warning, failed } = findingsOf('registry');

const FIXES = {
  contract: "Logins still work. Only the contract's owner can change its state.",
  issuer: "Ask the contract's owner to authorise that key, or sign through SIGNPORTAL_API_URL.",
  field: "New passports inherit this field from the server's. Give the server another passport.",
};

async function sellerOf(settings: Settings, registry: Registry, holder?: Credentials) {
  const { SIGNPORTAL_API_URL: portal, ISSUER_CREDENTIALS_FILE_PATH: path } = settings;
  const passport = (portal || path) && holder && (await passportHeldBy(registry, holder));
  if (!passport) return undefined;
  // The check of keys reports a file that cannot be read.
  const issuer = path && !portal ? await readCredentialsFile(path).catch(() => {}) : undefined;
  return { passport, issuerKey: issuer ? implicitAccountId(issuer.signer.publicKey) : undefined };
}

/** Says why the contract would refuse the passports that this server signs. */
export async function checkMinting(
  settings: Settings,
  registry?: Registry,
  holder?: Credentials,
): Promise<Finding[]> {
  if (!registry) return [];
  try {
    const obstacles = await mintingObstacles(registry, await sellerOf(settings, registry, holder));
    return obstacles.map(({ cause, message }) =>
      (cause === 'contract' ? warning : failed)(message, FIXES[cause]),
    );
  } catch (error) {
    return [warning(error, "The contract's state is unknown. Check NEAR_RPC_URL, and try again.")];
  }
}
