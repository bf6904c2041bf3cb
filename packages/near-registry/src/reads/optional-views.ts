import type { ContractConfig } from '@idclaw/rodit-passport';
import { z } from 'zod';
import type { Provider } from '../rpc/provider.js';
import { callView, isMissingView } from './views.js';

const yocto = z
  .string()
  .regex(/^\d{1,39}$/)
  .optional();
const configSchema = z.object({
  status: z.string().optional(),
  minting_permanently_disabled: z.boolean().optional(),
  fees: z.object({ initialize_fee: yocto, storage_cost_per_byte: yocto }).optional(),
  transfer_deposit_yocto: yocto,
});
const signersSchema = z.array(z.string().toLowerCase());

/** Views that some contracts lack. Each gives `null` only if the node says that it is missing. */
export function optionalViews(contractId: string) {
  async function view<T>(provider: Provider, method: string, schema: z.ZodType<T>, args = {}) {
    try {
      return schema.parse(await callView(provider, contractId, method, args));
    } catch (error) {
      if (isMissingView(error)) return null;
      throw error;
    }
  }

  return {
    async config(provider: Provider): Promise<ContractConfig | null> {
      const config = await view(provider, 'get_config', configSchema);
      return (
        config && {
          status: config.status,
          isMintingDisabled: config.minting_permanently_disabled,
          gift: config.fees?.initialize_fee,
          storageCostPerByte: config.fees?.storage_cost_per_byte,
          transferDeposit: config.transfer_deposit_yocto,
        }
      );
    },
    signers: (provider: Provider) => view(provider, 'view_authorized_signers', signersSchema),
    remainingMints: (provider: Provider, account_id: string) =>
      view(provider, 'get_remaining_mints', z.number(), { account_id }),
  };
}
