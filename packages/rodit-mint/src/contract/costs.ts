import { LOCAL_CONTRACT_ID, type Metadata, type Registry } from '@idclaw/rodit-passport';

const MILLI_NEAR = 10n ** 21n;
/** What a TGas costs while it is attached. What is not burnt comes back. */
const TGAS_PRICE = MILLI_NEAR;
const TGAS = { mint: 100n, transfer: 30n, rotation: 2n };
const USUAL = { gift: 50n * MILLI_NEAR, perByte: 10n ** 19n, transferDeposit: 10n * MILLI_NEAR };
const RECORD_BYTES = 526;
const LONGEST_ACCOUNT_ID = 'a'.repeat(64);
/** For what a seller does not see or has not signed yet: the DN, a webhook URL and the terms. */
const UNSEEN_BYTES = 1024 + 1024 + 128;

/** The local registry charges no gas and no storage, and has few rules for a passport's fields. */
export const isLocal = (contractId: string) => contractId === LOCAL_CONTRACT_ID;

export const gasFor = ({ contractId }: Registry, step: keyof typeof TGAS) =>
  isLocal(contractId) ? 0n : TGAS[step] * TGAS_PRICE;

export function inNear(yocto: bigint): string {
  const digits = String(yocto).padStart(25, '0');
  return `${digits.slice(0, -24)}.${digits.slice(-24)}`.replace(/\.?0*$/, '');
}

/** The contract's state and figures, with the usual ones for any that it does not publish. */
export async function readContract(registry: Registry) {
  const isFree = isLocal(registry.contractId);
  const config = isFree ? null : await registry.contractConfig?.();
  const gift = BigInt(config?.gift ?? USUAL.gift);
  const perByte = BigInt(config?.storageCostPerByte ?? USUAL.perByte);

  /** The least deposit that a mint takes. */
  function floorFor(metadata: Partial<Metadata>, ownerId: string, moreBytes = 0): bigint {
    const { length } = new TextEncoder().encode(Object.values(metadata).join(''));
    const bytes = length + moreBytes + RECORD_BYTES + 4 * ownerId.length;
    return isFree ? 0n : gift + perByte * BigInt(bytes);
  }

  return {
    id: registry.contractId,
    status: config?.status ?? 'Active',
    isMintingDisabled: config?.isMintingDisabled ?? false,
    transferDeposit: BigInt(config?.transferDeposit ?? USUAL.transferDeposit),
    floorFor,
    /** In NEAR, rounded up: a fee that covers the floor for any buyer of these terms. */
    lowestFeeFor(terms: Partial<Metadata>): number {
      const unsigned = { ...terms, userselected_dn: '', webhook_url: '' };
      const floor = floorFor(unsigned, LONGEST_ACCOUNT_ID, UNSEEN_BYTES);
      return Number((floor + MILLI_NEAR - 1n) / MILLI_NEAR) / 1000;
    },
  };
}

export type Contract = Awaited<ReturnType<typeof readContract>>;
