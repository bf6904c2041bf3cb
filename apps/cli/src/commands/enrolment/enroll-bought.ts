import { enrolKeyFile } from '@idclaw/agent/enrolment';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { checkWish, type Quote, type Wish } from '@idclaw/rodit-mint';
import { nearToYocto } from '@idclaw/rodit-passport';
import { clientFor } from '../../agent/client.js';
import { type AsOption, findCredentials } from '../../agent/credentials.js';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { quiet } from '../../shell/output.js';
import { requireConsent, type YesOption } from './ask.js';
import { describeLimit } from './describe-passport.js';
import { explainNoRpc } from './expiry-on-server.js';
import { openChain } from './open-chain.js';

export type PaymentOptions = AsOption & YesOption & { payer?: string; maxFee?: string };

function readMaxFee({ maxFee }: PaymentOptions): bigint | undefined {
  const most = maxFee === undefined ? undefined : nearToYocto(maxFee.trim());
  if (maxFee === undefined || most !== undefined) return most;
  throw usageError('--max-fee takes an amount of NEAR, such as 8.5.');
}

function showQuote(shell: Shell, quote: Quote, maxFee: bigint | undefined): void {
  const term = quote.notAfter ? `until ${quote.notAfter}` : 'with no end';
  const limit = describeLimit(quote.maxRequests, quote.windowSeconds);
  shell.tell(
    `${quote.tokenId}, with ${limit} ${term}, costs ${quote.fee} NEAR.`,
    quiet(`  From      ${quote.payerId}`),
    quiet(`  To        ${quote.feeAccount}`),
    quiet(`  Contract  ${quote.contractId}`),
  );
  if (maxFee === undefined || (nearToYocto(quote.fee) ?? 0n) <= maxFee) return;
  throw new IdclawError('TRANSACTION_REFUSED', 'The fee is above --max-fee. Nothing was paid.', {
    details: { kind: 'Declined', fee: quote.fee },
  });
}

export async function enrolBought(shell: Shell, options: PaymentOptions, key: string, wish: Wish) {
  const maxFee = readMaxFee(options);
  const chain = await openChain(shell).catch((error) =>
    explainNoRpc(shell, keyPath(shell, key), error),
  );
  checkWish(wish, chain.registry.contractId);
  const hasPayer = options.payer !== undefined || (chain.mustAsk && options.as === undefined);
  const payer = hasPayer ? await findCredentials(shell, { as: options.payer }) : undefined;

  let fee = null as string | null;
  async function confirm(quote: Quote) {
    showQuote(shell, quote, maxFee);
    if (chain.mustAsk) await requireConsent(shell, options, `Pay ${quote.fee} NEAR?`);
    fee = quote.fee;
  }
  const purchase = { chain, seller: clientFor(shell), key, payer, wish, confirm };
  const enrolment = await enrolKeyFile(purchase).catch((error) => {
    if (isIdclawError(error, 'TRANSACTION_OUTCOME_UNKNOWN')) {
      shell.tell('Run the same command again to finish. It will not pay twice.');
    }
    throw error;
  });
  return { ...enrolment, fee };
}
