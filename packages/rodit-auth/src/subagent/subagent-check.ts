import { IdclawError } from '@idclaw/error-envelope';
import {
  type DelegationStore,
  readSubagentProof,
  type SubagentProof,
  subagentStatus,
} from '@idclaw/hola-codec';
import type { Passport } from '@idclaw/rodit-passport';
import { denialOf, quotasFor } from '../access/allowance.js';
import { allowanceFor, takeQuotas } from '../access/sessionless.js';
import { type AuthOptions, type AuthSettings, withDefaults } from '../auth-options.js';
import { admitPassport, requireOwnPassport } from '../login/admit-passport.js';
import { refusal, silenced } from '../login/refusal.js';
import { requireFresh, spendOnce } from '../login/single-use.js';
import { createOriginCheck, type LocalEnd } from './proof-audience.js';

export interface SubagentCheckOptions extends AuthOptions {
  /** Holds the expiries and revocations. */
  delegations: DelegationStore;
  /** A proof must name this origin or one of `hosts`. Default: where its request arrived. */
  publicUrl?: string;
}

/** A request that carries the header `Subagent-Proof`. */
export interface SubagentRequest {
  method: string;
  /** The path as passports list it. */
  route: string;
  body: object;
  /** The client's address. Without it, a passport that has an `allowed_cidr` is refused. */
  address?: string;
  local?: LocalEnd;
}

/** A subagent that has proved, for one request, that it acts for a passport. */
export interface SubagentCaller {
  /** The parent's. */
  tokenId: string;
  passport: Passport;
  delegateId: string;
}

async function parentOf(
  { delegation }: SubagentProof,
  settings: AuthSettings,
  delegations: DelegationStore,
): Promise<Passport> {
  const { loginRegistry: registry, trust, clock, verifySignature } = settings;
  registry.prefetch?.(delegation.tokenId);
  trust.prefetch?.();
  await requireOwnPassport(trust, clock());
  const passport = await registry.passport(delegation.tokenId);
  if (!passport) throw refusal('RODIT_NOT_FOUND');
  const authority = { registry, delegations, verifySignature, clock };
  const status = await subagentStatus(delegation, passport, authority);
  if (status !== 'valid') {
    const message = `The calling subagent's delegation is ${status}. Ask the passport's holder to delegate to it again.`;
    throw new IdclawError('SUBAGENT_NOT_DELEGATED', message, { details: { status } });
  }
  await admitPassport(passport, settings, clock());
  return passport;
}

/**
 * Makes the check of a subagent's proof. It admits one request under the parent's rules of login,
 * address range and quota, and opens no session. Call it only for routes that subagents may use.
 *
 * @example
 * const check = createSubagentCheck({ registry, credentials, store, delegations, publicUrl });
 * const { tokenId } = await check(header, { method: 'POST', route, body, address });
 */
export function createSubagentCheck(
  options: SubagentCheckOptions,
): (header: string, request: SubagentRequest) => Promise<SubagentCaller> {
  const settings = withDefaults(options);
  const isOurOrigin = createOriginCheck(options.publicUrl, options.hosts ?? []);

  async function check(header: string, { method, body, local, ...access }: SubagentRequest) {
    const request = { route: `${method} ${access.route}`, body };
    const proof = await readSubagentProof(header, request, settings.verifySignature);
    const { signedAt, nonce, delegation } = proof;
    requireFresh('proof', signedAt, settings.clock());
    if (!isOurOrigin(proof.origin, local)) {
      throw refusal(
        'LOGIN_AUDIENCE_MISMATCH',
        "The proof was made for another server. Connect to this one by its public URL, or add the name that you used to the server's host names.",
      );
    }
    const passport = await parentOf(proof, settings, options.delegations);
    const { tokenId } = passport;
    const allowance = allowanceFor(passport);
    const denial = denialOf(allowance, access);
    if (denial) throw denial;
    // Spent first, so that copies of one proof cannot use up the parent's quota.
    await spendOnce('proof', { key: `p:${tokenId}:${nonce}`, signedAt }, settings);
    await takeQuotas(tokenId, quotasFor(allowance, access), settings);
    return { tokenId, passport, delegateId: delegation.base64HashOrDelegateSignerId };
  }

  return (header, request) =>
    check(header, request).catch((error) => {
      throw options.silentFailures ? silenced(error) : error;
    });
}
