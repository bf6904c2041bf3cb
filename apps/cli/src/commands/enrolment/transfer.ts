import { noteHolder, requireNoSubagent } from '@idclaw/agent/enrolment';
import { IdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';
import { transferPassport } from '@idclaw/rodit-mint';
import { isTokenId, type Registry } from '@idclaw/rodit-passport';
import {
  AS_OPTION,
  type AsOption,
  ownKeyPath,
  requireCredentials,
} from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';
import { requireConsent, YES_OPTION, type YesOption } from './ask.js';
import { openChain } from './open-chain.js';
import { RECEIVER_ARGUMENT, readReceiver } from './parties.js';

async function onlyPassportOf(registry: Registry, { accountId }: Credentials): Promise<string> {
  const ids = (await registry.passportsOf(accountId)).map(({ tokenId }) => tokenId);
  const [only, ...more] = ids.filter(isTokenId);
  if (!only) throw new IdclawError('IDENTITY_NOT_FOUND', "This key's account holds no passport.");
  if (more.length === 0) return only;
  throw usageError(`The account holds ${more.length + 1} passports. Name one with --id.`);
}

export const command: Command<AsOption & YesOption & { id?: string }> = {
  details: "It costs 0.01 NEAR, which the operator covers in a local registry's data folder.",
  arguments: RECEIVER_ARGUMENT,
  options: {
    ...AS_OPTION,
    '--id <id>': "which of the account's passports (default: the key's own)",
    ...YES_OPTION,
  },
  examples: ['idclaw keygen grace', 'idclaw transfer grace --as ada'],
  async run(shell, options, to: string) {
    const owner = requireNoSubagent(await requireCredentials(shell, options));
    const { accountId: receiverId, path } = await readReceiver(shell, to);
    const chain = await openChain(shell);
    const tokenId =
      options.id?.trim().toLowerCase() ??
      owner.tokenId ??
      (await onlyPassportOf(chain.registry, owner));
    const offer = `Give ${tokenId} on ${chain.registry.contractId} to ${receiverId}`;
    const confirm = ({ fee }: { fee: string }) =>
      chain.mustAsk && requireConsent(shell, options, `${offer}, for ${fee} NEAR?`);
    const { isNew } = await transferPassport({ chain, owner, tokenId, receiverId, confirm });

    // While the giver's file names the passport, a second run finds it and finishes the files.
    const paths = [path, ownKeyPath(shell, options)];
    await noteHolder(chain, { tokenId, ownerId: receiverId, paths });
    return {
      json: { tokenId, ownerAccountId: receiverId, isNew },
      lines: [good(`${tokenId} ${isNew ? 'now' : 'already'} belongs to ${receiverId}.`)],
    };
  },
};
