import { isLive, type Passport, type Trust } from '@idclaw/rodit-passport';
import { allowedAddresses } from '../access/address-ranges.js';
import { addressDenial } from '../access/allowance.js';
import type { AuthSettings } from '../auth-options.js';
import { refusal } from './refusal.js';

export const LOGIN_MODES = ['partner', 'p2p', 'promiscuous'] as const;

/** `partner` and `p2p` each admit one kind of the family's passports, `promiscuous` both. */
export type LoginMode = (typeof LOGIN_MODES)[number];

export async function requireOwnPassport(trust: Trust, now: number): Promise<Passport> {
  const own = await trust.ownPassport();
  if (own && isLive(own, now)) return own;
  throw refusal('SERVER_CONFIG_INCOMPLETE');
}

/** The checks on the passport itself, which run at login and again at each renewal. */
export async function admitPassport(
  passport: Passport,
  { trust, mode, suspensions }: Pick<AuthSettings, 'trust' | 'mode' | 'suspensions'>,
  now: number,
): Promise<void> {
  const kinship = await trust.kinship(passport);
  if (kinship === 'stranger') throw refusal('RODIT_FAMILY_MISMATCH');
  if (mode === 'partner' && kinship === 'peer') {
    throw refusal('LOGIN_MODE_POLICY_REJECTED_PEER_BY_PARTNER');
  }
  if (mode === 'p2p' && kinship === 'partner') {
    throw refusal('LOGIN_MODE_POLICY_REJECTED_PARTNER_BY_P2P');
  }
  if (await suspensions?.isSuspended(passport.tokenId)) throw refusal('RODIT_SUSPENDED');
  if (!isLive(passport, now)) throw refusal('RODIT_NOT_LIVE');
  if (await trust.isRevoked(passport.tokenId)) throw refusal('RODIT_REVOKED');
  if (!(await trust.isContractTrusted())) throw refusal('SMART_CONTRACT_NOT_TRUSTED');
}

/** Whether a passport's holder may act here at all, however it proves its key. */
export async function admitHolder(passport: Passport, settings: AuthSettings): Promise<void> {
  if (settings.isServerPassport?.(passport)) throw refusal('INVALID_CREDENTIALS');
  await admitPassport(passport, settings, settings.clock());
}

export async function admitCaller(
  passport: Passport,
  address: string | undefined,
  settings: AuthSettings,
): Promise<void> {
  await admitHolder(passport, settings);
  const denial = addressDenial(allowedAddresses(passport.metadata.allowed_cidr), address);
  if (denial) throw denial;
}
