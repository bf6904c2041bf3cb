import { invite } from '@idclaw/rodit-mint';
import { clientFor, serverUrl } from '../../agent/client.js';
import type { AsOption } from '../../agent/credentials.js';
import type { Command, Shell } from '../../shell/command.js';
import { refuseKeyAsName, rethrowAsUsage } from '../../shell/failure.js';
import { requireFutureMoment } from '../../shell/moment.js';
import { warning } from '../../shell/output.js';
import { describePassport } from '../enrolment/describe-passport.js';
import { publicDataNotice, WISH_OPTIONS } from '../enrolment/enroll-options.js';
import { openOperation, readIssuingKeys } from '../enrolment/operation.js';
import {
  OWN_TERMS_OPTIONS,
  type OwnTermsOptions,
  REPEATABLE,
  readOwnTerms,
} from '../enrolment/own-terms-options.js';
import { OPERATOR_OPTION } from '../enrolment/parties.js';

type Options = OwnTermsOptions & AsOption & { validFor?: string; url?: string };

const isLoopback = (url: string) => /^https?:\/\/(localhost|127[.\d]+|\[::1\])([:/]|$)/.test(url);

/** The server may have been given its `PUBLIC_URL` where this command cannot see it. */
async function publicUrl(shell: Shell): Promise<string> {
  const { minting } = await clientFor(shell).enrollmentInfo();
  const declared = minting?.registry === 'local' && minting.rpcUrl?.replace(/\/rpc$/, '');
  return declared && !isLoopback(declared) ? declared : serverUrl(shell);
}

export const command: Command<Options> = {
  details:
    'It prints the invitation and nothing else. That is a secret, works once, and cannot be shown again.',
  options: {
    ...WISH_OPTIONS,
    ...OWN_TERMS_OPTIONS,
    '--valid-for <time>': 'how long the invitation itself lasts, or until when (default: 1d)',
    '--url <url>': 'the server, as the agent reaches it (default: PUBLIC_URL)',
    ...OPERATOR_OPTION,
  },
  repeatable: REPEATABLE,
  examples: [
    'idclaw invite --name Remote',
    'idclaw invite --name Deputy --admin --allowed-cidr 10.0.0.0/8 --valid-for 1h',
  ],
  async run(shell, options) {
    refuseKeyAsName(options.name ?? '');
    const terms = readOwnTerms(options);
    const { validFor = '1d' } = options;
    const expiresAt = requireFutureMoment('--valid-for', validFor).getTime();
    const notice = publicDataNotice(options);
    if (notice) shell.tell(warning(`warning: ${notice}`));
    const operation = await openOperation(shell, options, 'make invitations');
    const keys = await readIssuingKeys(shell);
    const url = options.url ?? shell.setting('PUBLIC_URL') ?? (await publicUrl(shell));
    const made = await invite({ ...operation, ...keys, terms, url, expiresAt }).catch(
      rethrowAsUsage,
    );

    const { ownerAccountId: _, ...passport } = describePassport(made.passport).json;
    const until = new Date(made.expiresAt).toISOString();
    shell.tell(`It gives the passport ${passport.tokenId}, once, until ${until}.`);
    if (isLoopback(made.url)) {
      const fix = 'For another, set PUBLIC_URL or pass --url.';
      shell.tell(warning(`warning: ${made.url} can be reached only from this machine. ${fix}`));
    }
    const { invitation } = made;
    return {
      json: { invitation, url: made.url, expiresAt: until, ...passport },
      lines: [invitation],
    };
  },
};
