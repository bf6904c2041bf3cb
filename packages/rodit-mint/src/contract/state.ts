import { isIdclawError } from '@idclaw/error-envelope';
import {
  checkContractFields,
  formatProviderId,
  type Metadata,
  type Passport,
  parseProviderId,
  type Registry,
} from '@idclaw/rodit-passport';
import { refusal } from '../funds.js';
import { type Contract, inNear, isLocal, readContract } from './costs.js';
import { startDate } from './dates.js';

const MOST_ROOTS = 8;

export function requireActive({ id, status }: Contract): void {
  if (status === 'Active') return;
  const state = { Paused: 'paused', Upgrading: 'being upgraded' }[status] ?? 'not active';
  throw refusal('ContractPaused', `The contract ${id} is ${state}, and takes no mint or transfer.`);
}

export function requireMinting(contract: Contract): void {
  if (contract.isMintingDisabled) {
    throw refusal(
      'MintingDisabled',
      `The contract ${contract.id} has permanently stopped minting.`,
    );
  }
  requireActive(contract);
}

export async function requireMintsLeft(registry: Registry, ownerId: string): Promise<void> {
  if (isLocal(registry.contractId) || (await registry.remainingMints?.(ownerId)) !== 0) return;
  const message = `${ownerId} has had all the mints that one owner gets in two hours. Try later.`;
  throw refusal('TooManyMints', message);
}

export function requireFloor(deposit: bigint, floor: bigint): void {
  if (deposit >= floor) return;
  throw refusal(
    'FeeTooLow',
    `The fee is ${inNear(deposit)} NEAR, and the contract takes at least ${inNear(floor)} for this passport. Nothing was paid. Ask for a longer term or higher limits.`,
  );
}

/** Passes if the contract takes fee signatures from one of these keys, given in hex. */
export async function requireSigner(registry: Registry, keys: string[]): Promise<void> {
  const signers = isLocal(registry.contractId) ? null : await registry.authorizedSigners?.();
  if (!signers || keys.some((key) => signers.includes(key))) return;
  throw refusal(
    'UnauthorizedSigner',
    `The issuer ${keys.join(' or ')} is not an authorised signer of ${registry.contractId}. Only the contract's owner can add it.`,
  );
}

/** The owners of the root tokens that a `serviceprovider_id` names. */
export async function* issuersOf(registry: Registry, providerId: string) {
  const { contractId = '', ids = [] } = parseProviderId(providerId) ?? {};
  for (const id of ids.slice(0, MOST_ROOTS)) {
    const root = await registry.passport(formatProviderId({ contractId, ids: [id] }));
    if (root) yield root.ownerId;
  }
}

function checkInherited(metadata: Metadata): void {
  const { not_after, max_requests, maxrq_window, userselected_dn, webhook_url, ...inherited } =
    metadata;
  checkContractFields({ ...inherited, not_before: startDate(metadata.not_before) });
}

/** Something that makes the contract refuse a mint. */
export interface MintingObstacle {
  /** The contract's own state, the issuer's key, or a field of the seller's passport. */
  cause: 'contract' | 'issuer' | 'field';
  message: string;
}

/**
 * Finds why a contract would refuse mints: all of them, or those of a seller that holds `passport`.
 * Without `issuerKey`, in hex, any issuer that the passport names will do.
 *
 * @example
 * const obstacles = await mintingObstacles(registry, { passport, issuerKey });
 */
export async function mintingObstacles(
  registry: Registry,
  seller?: { passport: Passport; issuerKey?: string },
): Promise<MintingObstacle[]> {
  if (isLocal(registry.contractId)) return [];
  const obstacles: MintingObstacle[] = [];
  async function check(cause: MintingObstacle['cause'], run: () => unknown) {
    try {
      await run();
    } catch (error) {
      if (!isIdclawError(error) || error.code === 'SERVICE_UNAVAILABLE') throw error;
      obstacles.push({ cause, message: error.message });
    }
  }
  await check('contract', async () => requireMinting(await readContract(registry)));
  if (!seller) return obstacles;

  const { metadata } = seller.passport;
  const keys = seller.issuerKey ? [seller.issuerKey] : [];
  if (!seller.issuerKey) {
    for await (const key of issuersOf(registry, metadata.serviceprovider_id)) keys.push(key);
  }
  if (keys.length > 0) await check('issuer', () => requireSigner(registry, keys));
  await check('field', () => checkInherited(metadata));
  return obstacles;
}
