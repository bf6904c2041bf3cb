import { nearToYocto } from '@idclaw/rodit-passport';
import type { AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';
import { requireConsent, YES_OPTION, type YesOption } from './ask.js';
import { openChain } from './open-chain.js';
import { OPERATOR_OPTION, operatorFor, RECEIVER_ARGUMENT, readReceiver } from './parties.js';

export const command: Command<AsOption & YesOption> = {
  details:
    'An agent on another machine needs this to buy a passport. An invitation needs no funds.',
  arguments: { ...RECEIVER_ARGUMENT, '<amount>': 'in NEAR' },
  options: { ...OPERATOR_OPTION, ...YES_OPTION },
  examples: ['idclaw fund scout 10'],
  async run(shell, options, to: string, typed: string) {
    const amount = typed.trim();
    const yocto = nearToYocto(amount);
    if (!yocto) throw usageError('The amount must be NEAR above 0, such as 10 or 0.5.');
    const { accountId } = await readReceiver(shell, to);
    const chain = await openChain(shell);
    const wallet = chain.walletOf(await operatorFor(shell, chain, options));
    if (chain.mustAsk) await requireConsent(shell, options, `Send ${amount} NEAR to ${accountId}?`);
    const { transactionHash } = await wallet.sendNear(accountId, yocto);
    return {
      json: { accountId, amount, transactionHash },
      lines: [good(`Sent ${amount} NEAR to ${accountId}.`)],
    };
  },
};
