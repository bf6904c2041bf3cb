import { setTimeout as sleep } from 'node:timers/promises';
import { enrolKeyFile } from '@idclaw/agent/enrolment';
import { keyNameFor } from '@idclaw/agent/key-files';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';
import { checkWish, type Quote } from '@idclaw/rodit-mint';
import { nearToYocto } from '@idclaw/rodit-passport';
import { clientFor } from '../../agent/client.js';
import { type AsOption, findCredentials } from '../../agent/credentials.js';
import type { Command, Shell } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { good, quiet, warning } from '../../shell/output.js';
import { requireConsent, YES_OPTION, type YesOption } from './ask.js';
import { describeLimit, describePassport } from './describe-passport.js';
import { publicDataNotice, readWish, WISH_OPTIONS, type WishOptions } from './enroll-options.js';
import { placeOfKey } from './key-name.js';
import { openChain } from './open-chain.js';

/** A server remembers for up to a second that an id was free. */
const LOGIN_PAUSES_MS = [0, 1100, 2000];

type Options = WishOptions & AsOption & YesOption & { payer?: string; maxFee?: string };

function readMaxFee({ maxFee }: Options): bigint | undefined {
  const most = maxFee === undefined ? undefined : nearToYocto(maxFee.trim());
  if (maxFee === undefined || most !== undefined) return most;
  throw usageError('--max-fee takes an amount of NEAR, such as 8.5.');
}

function showQuote(shell: Shell, quote: Quote, maxFee: bigint | undefined): void {
  const term = quote.notAfter ? `until ${quote.notAfter}` : 'for good';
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

/** The passport is bought by now, so a failure here is only a warning. */
async function tryLogin(shell: Shell, credentials: Credentials): Promise<boolean> {
  const client = clientFor(shell, credentials);
  let failure: Error | undefined;
  for (const pause of LOGIN_PAUSES_MS) {
    await sleep(pause);
    failure = await client.login().then(
      () => undefined,
      (error: Error) => error,
    );
    if (!isIdclawError(failure) || failure.status >= 500) break;
  }
  shell.tell(
    failure ? warning(`warning: Its first login failed. ${failure.message}`) : 'Logged in.',
  );
  return !failure;
}

export const command: Command<Options> = {
  details:
    "On this data folder's own registry the operator funds it. Elsewhere it shows the fee and asks. After a crash, run it again.",
  options: {
    ...WISH_OPTIONS,
    '--as <name>': 'the key that gets the passport, made if it is missing (default: from --name)',
    '--payer <name>': 'another key, whose account pays',
    '--max-fee <near>': 'refuse a fee above this',
    ...YES_OPTION,
  },
  repeatable: ['--trait'],
  examples: [
    'idclaw enroll --name Ada --creature "Research agent"',
    'idclaw enroll --name Grace --expires 30d --trait hair_color=red-hair',
  ],
  async run(shell, options) {
    refuseKeyAsName(options.name ?? '');
    const wish = readWish(options);
    const maxFee = readMaxFee(options);
    const { name, path } = placeOfKey(shell, options.as ?? keyNameFor(options.name ?? ''));
    const notice = publicDataNotice(options);
    if (notice) shell.tell(warning(`warning: ${notice}`));
    const chain = await openChain(shell);
    checkWish(wish, chain.registry.contractId);
    const hasPayer = options.payer !== undefined || (chain.mustAsk && options.as === undefined);
    const payer = hasPayer ? await findCredentials(shell, { as: options.payer }) : undefined;

    let fee: string | null = null;
    async function confirm(quote: Quote) {
      showQuote(shell, quote, maxFee);
      if (chain.mustAsk) await requireConsent(shell, options, `Pay ${quote.fee} NEAR?`);
      fee = quote.fee;
    }
    const purchase = { chain, seller: clientFor(shell), key: name, payer, wish, confirm };
    const { passport, isNew, credentials } = await enrolKeyFile(purchase).catch((error) => {
      if (isIdclawError(error, 'TRANSACTION_OUTCOME_UNKNOWN')) {
        shell.tell('Run the same command again to finish. It will not pay twice.');
      }
      throw error;
    });
    const loggedIn = await tryLogin(shell, credentials);

    const { json, lines } = describePassport(passport);
    const headline = isNew ? 'Enrolled.' : 'Enrolled already, so nothing more was paid.';
    return {
      json: { ...json, keyName: name, file: path, isNew, fee, loggedIn },
      lines: [good(`${headline} Use it with --as ${name}`), ...lines],
    };
  },
};
