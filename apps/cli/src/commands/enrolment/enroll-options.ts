import { checkWish, type Wish } from '@idclaw/rodit-mint';
import { asUsage, refuseKeyAsName, usageError } from '../../shell/failure.js';
import { requireFutureMoment } from '../../shell/moment.js';
import { parseDuration, requireCount, requirePairs } from '../../shell/values.js';

type TextOption =
  | 'name'
  | 'familyName'
  | 'creature'
  | 'contact'
  | 'avatarUrl'
  | 'emojiUrl'
  | 'taxResidence'
  | 'taxCode'
  | 'inceptTime'
  | 'inceptPlace'
  | 'address'
  | 'webhookUrl'
  | 'tier'
  | 'maxRequests'
  | 'window'
  | 'expires'
  | 'id';

export type WishOptions = Partial<Record<TextOption, string>> & { trait?: string[] };

export const WISH_OPTIONS = {
  '--name <text>': "the agent's name, which also names its key (required)",
  '--family-name <text>': 'a name that it shares with related agents',
  '--creature <text>': 'what kind of agent it is',
  '--contact <uri>': 'as scheme:authority:identifier',
  '--avatar-url <url>': 'a picture, over https',
  '--emoji-url <url>': 'a small picture, over https',
  '--tax-residence <country>': 'two capital letters',
  '--tax-code <text>': 'a taxpayer code',
  '--incept-time <text>': 'when the agent was made; on NEAR, YYYY-MM-DD or YYYYMMDDHHMMSSZ',
  '--incept-place <text>': 'where it was made; on NEAR, a Plus Code',
  '--address <text>': 'a Plus Code, or on the local registry any address',
  '--webhook-url <url>': 'where it takes webhooks, over https',
  '--tier <tier>': 'personal, enterprise or collectible (default: personal)',
  '--max-requests <count>': 'instead of a tier: the requests allowed in each window',
  '--window <seconds>': 'the window for --max-requests (default: 60)',
  '--expires <time>':
    "a length such as 30d, a date or time, or never with the issuer's key (default: 1y)",
  '--id <id>': 'the passport id to mint (default: a random one)',
  '--trait <name=value>': 'a trait of the random id; see "idclaw face encode --list"',
};

function limitsOf({ maxRequests, window }: WishOptions): Wish['limits'] {
  if (maxRequests === undefined && window === undefined) return undefined;
  if (maxRequests === undefined) throw usageError('--window goes with --max-requests.');
  return {
    maxRequests: requireCount('--max-requests', maxRequests),
    windowSeconds: requireCount('--window', window ?? '60'),
  };
}

export function publicDataNotice(options: WishOptions): string | undefined {
  const { taxResidence, taxCode, address, inceptPlace } = options;
  const personal = {
    '--tax-residence': taxResidence,
    '--tax-code': taxCode,
    '--address': address,
    '--incept-place': inceptPlace,
  };
  const given = Object.entries(personal).flatMap(([flag, value]) => (value ? flag : []));
  if (given.length === 0) return undefined;
  return `What you give in ${given.join(', ')} is public: anyone can read it from the registry, forever. It cannot be changed or deleted.`;
}

export function readAllowances(options: WishOptions): Pick<Wish, 'tier' | 'limits' | 'expires'> {
  const { expires } = options;
  if (expires !== undefined) requireFutureMoment('--expires', expires);
  return {
    tier: options.tier?.trim(),
    limits: limitsOf(options),
    expires: expires && (parseDuration(expires) ?? expires.trim()),
  };
}

export function readWish(options: WishOptions): Wish {
  const { name } = options;
  if (!name?.trim()) throw usageError('Give the agent a name, as in --name Ada.');
  // The registry would publish these. URLs are left out, since one may end in a hash.
  const { familyName, creature, taxCode, inceptTime, inceptPlace, address } = options;
  for (const text of [familyName, creature, taxCode, inceptTime, inceptPlace, address]) {
    refuseKeyAsName(text ?? '');
  }
  const wish: Wish = {
    dn: {
      nameNotSharedWithFamily: name,
      nameSharedWithFamily: options.familyName,
      creature: options.creature,
      contactUri: options.contact,
      avatarUrl: options.avatarUrl,
      emojiUrl: options.emojiUrl,
      taxResidence: options.taxResidence,
      taxPayerCode: options.taxCode,
      inceptDateTime: options.inceptTime,
      inceptPlace: options.inceptPlace,
      address: options.address,
    },
    webhookUrl: options.webhookUrl,
    ...readAllowances(options),
    tokenId: options.id?.trim().toLowerCase(),
    traits: requirePairs(options.trait ?? [], 'hair_color=red-hair'),
  };
  asUsage(() => checkWish(wish));
  return wish;
}
