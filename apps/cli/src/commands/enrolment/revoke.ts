import { noteHolder } from '@idclaw/agent/enrolment';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { LOCAL_CONTRACT_ID, requirePassport } from '@idclaw/rodit-passport';
import type { AsOption } from '../../agent/credentials.js';
import { keyPath } from '../../agent/key-files.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';
import { ID_ARGUMENT } from '../directory/describe-face.js';
import { requireConsent, YES_OPTION, type YesOption } from './ask.js';
import { openChain } from './open-chain.js';
import { OPERATOR_OPTION, operatorFor } from './parties.js';

export const command: Command<AsOption & YesOption> = {
  details:
    "It burns the token, which only the contract's owner may do. There is no way back, so on a terminal it asks first.",
  arguments: ID_ARGUMENT,
  options: { ...OPERATOR_OPTION, ...YES_OPTION },
  examples: ['idclaw revoke ada'],
  async run(shell, options, id: string) {
    const keyOf = (name: string) => readCredentialsFile(keyPath(shell, name)).catch(() => {});
    // Elsewhere a subagent's name stands for its parent's passport, which nobody means here.
    if ((await keyOf(id))?.delegation) {
      throw usageError('That is a subagent. End it with "idclaw delegate revoke".');
    }
    const chain = await openChain(shell);
    const wallet = chain.walletOf(await operatorFor(shell, chain, options));
    const { tokenId, dn } = await requirePassport(chain.registry, await passportIdOf(shell, id));
    const isServers = (await keyOf('server'))?.tokenId === tokenId;
    if (isServers) shell.tell("This is the server's own passport. Without it nobody can log in.");
    const isPermanent = chain.registry.contractId === LOCAL_CONTRACT_ID;
    if (!isPermanent) {
      chain.onWarning?.(
        'On NEAR anyone can pay to mint a burnt passport again. Revoke it in DNS as well.',
      );
    }
    if (chain.mustAsk || isServers || process.stdin.isTTY) {
      const named = dn?.displayName ? `${tokenId} (${JSON.stringify(dn.displayName)})` : tokenId;
      await requireConsent(shell, options, `Burn ${named} on ${chain.registry.contractId}?`);
    }
    const { transactionHash } = await wallet.burnPassport(tokenId);
    await noteHolder(chain, { tokenId, paths: [keyPath(shell, id)] });
    const outcome = isPermanent ? 'permanently revoked' : 'burnt';
    return { json: { tokenId, transactionHash }, lines: [good(`${tokenId} is ${outcome}.`)] };
  },
};
