import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, findSigningKey, isAccountId } from '@idclaw/near-keys';
import { isTokenId, type Passport, type Registry } from '@idclaw/rodit-passport';
import { sha256 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';
import type { AuthSettings } from '../auth-options.js';
import { admitCaller, requireOwnPassport } from './admit-passport.js';
import type { LoginRequest } from './read-login.js';
import { refusal } from './refusal.js';
import { readSeniority } from './seniority.js';
import { hasServed, recordServer } from './servers.js';
import { requireFresh, spendOnce } from './single-use.js';

// Existing plugins send no nonce, so two honest logins in one second are the same bytes.
const NONCELESS_GRACE_MS = 5000;

export interface CheckedLogin {
  own: Passport;
  passport: Passport;
  ownerKeys: readonly Uint8Array[];
  key: Uint8Array;
}

async function candidatesFor({ by, identifier }: LoginRequest, registry: Registry) {
  const id = identifier.toLowerCase();
  const named = by === 'passport' && isTokenId(id) ? await registry.passport(id) : null;
  const isAccount = by === 'account' && isAccountId(id);
  const held = isAccount ? await registry.passportsOf(id) : named ? [named] : [];
  const passports = held.filter(({ tokenId }) => isTokenId(tokenId));
  if (passports.length === 0) throw refusal('RODIT_NOT_FOUND');
  const [first, ...others] = passports.filter(({ hasMetadata }) => hasMetadata);
  if (!first) throw refusal('RODIT_MISSING_METADATA');
  return { ownerId: first.ownerId, candidates: [first, ...others] };
}

async function firstPassing(candidates: Passport[], check: (passport: Passport) => Promise<void>) {
  let firstRefusal: unknown;
  for (const passport of candidates) {
    try {
      await check(passport);
      return passport;
    } catch (error) {
      // Skipping over an outage would log the account in under a passport that depends on luck.
      if (!(error instanceof IdclawError) || error.status >= 500) throw error;
      firstRefusal ??= error;
    }
  }
  throw firstRefusal;
}

function spend({ signedText, signedAt, nonce }: LoginRequest, settings: AuthSettings) {
  const key = `l:${hex.encode(sha256(signedText))}`;
  const graceMs = nonce === undefined ? NONCELESS_GRACE_MS : 0;
  return spendOnce('login', { key, signedAt, graceMs }, settings);
}

/** Runs every check on a well-formed login, in the protocol's order, and spends it. */
export async function checkLogin(
  request: LoginRequest,
  address: string | undefined,
  settings: AuthSettings,
): Promise<CheckedLogin> {
  const { loginRegistry: registry, credentials, trust, clock } = settings;
  requireFresh('login', request.signedAt, clock());
  if (request.nonce && !settings.isOurAudience(request.nonce)) {
    throw refusal('LOGIN_AUDIENCE_MISMATCH');
  }
  const id = request.identifier.toLowerCase();
  if (request.by === 'passport' && isTokenId(id)) registry.prefetch?.(id);
  trust.prefetch?.();
  const own = await requireOwnPassport(trust, clock());
  const { ownerId, candidates } = await candidatesFor(request, registry);

  const ownerKeys = await registry.ownerKeys(ownerId);
  const signature = decodeBase64(request.signature);
  const key =
    signature &&
    (await findSigningKey(signature, request.signedText, ownerKeys, settings.verifySignature));
  if (!key) throw refusal('LOGIN_BASE64URL_SIGNATURE_INVALID');
  if (await hasServed({ ownerId, key }, own, settings)) throw refusal('INVALID_CREDENTIALS');

  const seniority = await readSeniority(ownerId, settings);
  const passport = await firstPassing(seniority.inOrder(candidates), (candidate) =>
    admitCaller(candidate, address, settings),
  );
  await recordServer(settings.records, credentials);
  await spend(request, settings);
  if (request.by === 'account') await seniority.remember(candidates);
  else await seniority.rememberUse(passport);
  return { own, passport, ownerKeys, key };
}
