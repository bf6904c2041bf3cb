import { renewPassport } from '@idclaw/rodit-mint';
import { isLive } from '@idclaw/rodit-passport';
import type { AsOption } from '../../agent/credentials.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { rethrowAsUsage } from '../../shell/failure.js';
import { good, warning } from '../../shell/output.js';
import { ID_ARGUMENT } from '../directory/describe-face.js';
import { describePassport } from '../enrolment/describe-passport.js';
import { WISH_OPTIONS } from '../enrolment/enroll-options.js';
import { openOperation, readIssuerKey } from '../enrolment/operation.js';
import {
  type AllowanceOptions,
  NO_QUOTA_OPTION,
  readOwnAllowances,
} from '../enrolment/own-terms-options.js';
import { OPERATOR_OPTION } from '../enrolment/parties.js';

export const command: Command<AllowanceOptions & AsOption> = {
  details:
    "The id, the owner and what is not given stay. It works after the expiry too, and needs the operator's and the issuer's keys. With no option the passport lasts at least a year from now.",
  arguments: ID_ARGUMENT,
  options: {
    '--expires <time>': 'a length from now such as 1y, a date or time, or never',
    '--tier <tier>': 'take the limits of personal, enterprise or collectible',
    '--max-requests <count>': WISH_OPTIONS['--max-requests <count>'],
    '--window <seconds>': WISH_OPTIONS['--window <seconds>'],
    ...NO_QUOTA_OPTION,
    ...OPERATOR_OPTION,
  },
  examples: ['idclaw renew ada --expires 1y', 'idclaw renew ada --max-requests 600'],
  async run(shell, options, id: string) {
    const allowances = readOwnAllowances(options);
    const operation = await openOperation(shell, options, 'renew a passport');
    const [issuer, tokenId] = [await readIssuerKey(shell), await passportIdOf(shell, id)];
    const passport = await renewPassport({ ...operation, ...allowances, issuer, tokenId }).catch(
      rethrowAsUsage,
    );
    if (!isLive(passport, Date.now())) {
      shell.tell(warning('warning: It is still expired. Give it a new end with --expires.'));
    }
    const { json, lines } = describePassport(passport);
    return { json, lines: [good('Renewed.'), ...lines] };
  },
};
