import { setTimeout as sleep } from 'node:timers/promises';
import { issueToKeyFile } from '@idclaw/agent/enrolment';
import { keyNameFor } from '@idclaw/agent/key-files';
import { isIdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';
import type { OwnTerms } from '@idclaw/rodit-mint';
import { clientFor } from '../../agent/client.js';
import type { Command, Shell } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { good, warning } from '../../shell/output.js';
import { YES_OPTION } from './ask.js';
import { describePassport } from './describe-passport.js';
import { enrolBought, type PaymentOptions } from './enroll-bought.js';
import { enrolInvited, INVITE_OPTION, type InviteOption } from './enroll-invited.js';
import { publicDataNotice, readWish, WISH_OPTIONS } from './enroll-options.js';
import { placeOfKey } from './key-name.js';
import { openLocalChain, readIssuingKeys } from './operation.js';
import {
  OWN_TERMS_OPTIONS,
  type OwnTermsOptions,
  REPEATABLE,
  readOwnTerms,
  wantsOwnTerms,
} from './own-terms-options.js';

/** A server remembers for up to a second that an id was free. */
const LOGIN_PAUSES_MS = [0, 1100, 2000];

type Options = OwnTermsOptions & PaymentOptions & InviteOption;

/** The passport exists by now, so a failure here is only a warning. */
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

async function enrolOnOwnTerms(shell: Shell, options: Options, key: string, terms: OwnTerms) {
  if (options.payer !== undefined)
    throw usageError("The operator's own terms cost nothing, so they take no --payer.");
  const chain = await openLocalChain(shell, "issue a passport on the operator's own terms");
  return issueToKeyFile({ chain, ...(await readIssuingKeys(shell)), key, terms });
}

async function enrolByName(shell: Shell, options: Options) {
  refuseKeyAsName(options.name ?? '');
  const wanted = wantsOwnTerms(options)
    ? { terms: readOwnTerms(options) }
    : { wish: readWish(options) };
  const { name, path } = placeOfKey(shell, options.as ?? keyNameFor(options.name ?? ''));
  const notice = publicDataNotice(options);
  if (notice) shell.tell(warning(`warning: ${notice}`));
  const enrolment = wanted.terms
    ? await enrolOnOwnTerms(shell, options, name, wanted.terms)
    : await enrolBought(shell, options, name, wanted.wish);
  return { ...enrolment, keyName: name, file: path, there: shell };
}

export const command: Command<Options> = {
  details:
    "On this data folder's own registry the operator funds it. Elsewhere it takes an invitation, or shows the fee and asks. After a crash, run it again.",
  options: {
    ...WISH_OPTIONS,
    ...OWN_TERMS_OPTIONS,
    ...INVITE_OPTION,
    '--as <name>': 'the key that gets the passport, made if it is missing (default: from --name)',
    '--payer <name>': 'another key, whose account pays',
    '--max-fee <near>': 'refuse a fee above this',
    ...YES_OPTION,
  },
  repeatable: REPEATABLE,
  examples: [
    'idclaw enroll --name Ada --creature "Research agent"',
    'idclaw enroll --name Grace --expires 30d --trait hair_color=red-hair',
    'idclaw enroll --name Deputy --admin --expires never --no-quota',
    'idclaw enroll --invite < invitation.txt',
  ],
  async run(shell, options) {
    const enrol = options.invite === undefined ? enrolByName : enrolInvited;
    const enrolment = await enrol(shell, options);
    const { passport, isNew, credentials, keyName, file, there } = enrolment;
    const fee = 'fee' in enrolment ? enrolment.fee : null;
    const loggedIn = await tryLogin(there, credentials);

    const { json, lines } = describePassport(passport);
    const headline = isNew ? 'Enrolled.' : 'Enrolled already, so nothing more was paid.';
    return {
      json: { ...json, keyName, file, isNew, fee, loggedIn },
      lines: [good(`${headline} Use it with --as ${keyName}`), ...lines],
    };
  },
};
