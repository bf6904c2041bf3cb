import { type Allowances, checkOwnTerms, type OwnTerms } from '@idclaw/rodit-mint';
import { asUsage, usageError } from '../../shell/failure.js';
import { readAllowances, readWish, type WishOptions } from './enroll-options.js';

export type AllowanceOptions = Pick<WishOptions, 'tier' | 'maxRequests' | 'window' | 'expires'> & {
  quota?: boolean;
};

export type OwnTermsOptions = WishOptions &
  AllowanceOptions & { admin?: boolean; route?: string[]; allowedCidr?: string[] };

export const NO_QUOTA_OPTION = { '--no-quota': "no limit on requests (needs the issuer's key)" };

export const OWN_TERMS_OPTIONS = {
  '--admin': "list every admin route (needs the issuer's key)",
  '--route <path>': "list one more route; path=60 allows 60 a minute (needs the issuer's key)",
  '--allowed-cidr <range>': "an address range from which it may call (needs the issuer's key)",
  ...NO_QUOTA_OPTION,
};

export const REPEATABLE = ['--trait', '--route', '--allowed-cidr'];

const neverExpires = ({ expires }: AllowanceOptions) => expires?.trim().toLowerCase() === 'never';
const hasNoQuota = ({ quota, maxRequests }: AllowanceOptions) =>
  quota === false || maxRequests?.trim() === '0';

export const wantsOwnTerms = (options: OwnTermsOptions) =>
  Boolean(options.admin || options.route || options.allowedCidr) ||
  neverExpires(options) ||
  hasNoQuota(options);

function sellablePart<Options extends AllowanceOptions>(options: Options): Options {
  const { tier, maxRequests = '0', window } = options;
  if (hasNoQuota(options) && (tier || window || maxRequests.trim() !== '0')) {
    throw usageError('A passport with no quota takes no --tier, --max-requests or --window.');
  }
  return {
    ...options,
    ...(neverExpires(options) && { expires: undefined }),
    ...(hasNoQuota(options) && { maxRequests: undefined }),
  };
}

export const readOwnAllowances = (options: AllowanceOptions): Allowances => ({
  ...readAllowances(sellablePart(options)),
  ...(neverExpires(options) && { expires: 'never' }),
  ...(hasNoQuota(options) && { limits: 'none' }),
});

export function readOwnTerms(options: OwnTermsOptions): OwnTerms {
  const terms = {
    ...readWish(sellablePart(options)),
    ...readOwnAllowances(options),
    isAdmin: options.admin,
    routes: options.route,
    allowedCidrs: options.allowedCidr,
  };
  asUsage(() => checkOwnTerms(terms));
  return terms;
}
