// The contract's rules for a mint's metadata. They share no code with the product's own checks,
// so that a mistake in those fails a test.

export class Panic extends Error {}

export function ensure(holds: unknown, message: string): asserts holds {
  if (!holds) throw new Panic(message);
}

type Test = (text: string) => boolean;

const madeOf = (alphabet: string, text: string) => [...text].every((c) => alphabet.includes(c));
const within = (value: unknown, low: number, high: number) =>
  Number(value) >= low && Number(value) <= high;
const DIGITS = '0123456789';
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LETTERS = CAPITALS + CAPITALS.toLowerCase();

const orEmpty = (test: Test) => (text: string) => text === '' || test(text);
const bytesUpTo = (most: number) => (text: string) => Buffer.byteLength(text) <= most;
const isShort: Test = (text) => Array.from(text).length <= 50;
const isCountry: Test = (text) => text.length === 2 && madeOf(CAPITALS, text);
const isU64: Test = (text) =>
  text !== '' && madeOf(DIGITS, text) && String(BigInt.asUintN(64, BigInt(text))) === text;

const isDate: Test = (text) =>
  text === '1970-01-01' ||
  (within(text.slice(0, 4), 2026, 2100) && new Date(text).toJSON()?.slice(0, 10) === text);

const isUrl: Test = (text) => {
  if (!text.startsWith('https://') || /[\s\p{Cc}]/u.test(text)) return false;
  const [host = '', port = '443', ...more] = text.slice(8).split(/[/?#]/)[0]?.split(':') ?? [];
  if (more.length > 0 || !madeOf(DIGITS, port)) return false;
  const labels = host.split('.');
  const last = labels.pop() ?? '';
  const areLabels = labels.every((label) => label && madeOf(`${LETTERS}${DIGITS}-`, label));
  const isDotted = labels.length > 0 && areLabels && last.length > 1 && madeOf(LETTERS, last);
  return host === 'localhost' || isDotted;
};

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isCidr: Test = (text) => /(\d{1,3}\.){3}\d{1,3}\/\d{1,2}/.test(text);

const FIELDS: Record<string, Test> = {
  not_after: isDate,
  not_before: isDate,
  max_requests: isU64,
  maxrq_window: isU64,
  jwt_duration: isU64,
  openapijson_url: orEmpty(isUrl),
  webhook_url: orEmpty(isUrl),
  allowed_cidr: orEmpty(isCidr),
  webhook_cidr: orEmpty(isCidr),
  allowed_iso3166list: (text) =>
    jsonOf(text)?.constructor === Object || text === 'WLD' || text.split(',').every(isCountry),
  permissioned_routes: orEmpty((text) => jsonOf(text) !== undefined),
  subjectuniqueidentifier_url: bytesUpTo(100),
  serviceprovider_id: bytesUpTo(250),
  serviceprovider_signature: bytesUpTo(300),
  userselected_dn: bytesUpTo(1024),
};

const isPlusCode: Test = (text) => {
  const [area = '', spot = '', ...more] = text.split('+');
  const fits = more.length === 0 && within(area.length, 4, 8) && spot.length >= 2;
  return fits && madeOf('23456789CFGHJMPQRVWX', area + spot);
};

const isInception: Test = (text) => {
  const [, month, day, hour = 0, minute = 0, second = 0] =
    /^\d{4}(..)(..)(..)(..)(..)Z$/.exec(text) ?? /^(?:\d{4}|-\d{4,})-(..)-(..)$/.exec(text) ?? [];
  const isTime = within(hour, 0, 23) && within(minute, 0, 59) && within(second, 0, 59);
  return within(month, 1, 12) && within(day, 1, 31) && isTime;
};

const ATTRIBUTES: Record<string, Test> = {
  NNSWF: isShort,
  NSWF: isShort,
  Creature: (text) => isShort(text) && !/\p{Cc}/u.test(text),
  ContactURI(text) {
    const parts = text.split(':');
    const isScheme =
      madeOf(LETTERS, text.charAt(0)) && madeOf(`${LETTERS}${DIGITS}+.-`, parts[0] ?? '');
    return parts.length === 3 && !parts.includes('') && isScheme;
  },
  taxRes: isCountry,
  taxCode: (text) => text.length <= 30 && madeOf(`${LETTERS}${DIGITS}- `, text),
  inceptDateTime: isInception,
  inceptPlace: isPlusCode,
  address: isPlusCode,
  AvatarURL: isUrl,
  EmojiURL: isUrl,
};

function checkDn(dn: string): void {
  const pieces = [''];
  let isEscaped = false;
  for (const character of dn) {
    if (!isEscaped && character === ',') pieces.push('');
    else if (isEscaped || character !== '\\') pieces[pieces.length - 1] += character;
    isEscaped = !isEscaped && character === '\\';
  }
  for (const piece of pieces) {
    const [name = '', ...rest] = piece.trimStart().split('=');
    ensure(rest.length > 0 && name === name.trimEnd(), 'Invalid DN component');
    const value = rest.join('=').trim();
    const isValid = value ? (ATTRIBUTES[name]?.(value) ?? true) : name !== 'NNSWF';
    ensure(isValid, `Invalid ${name} in the DN`);
  }
}

export function checkMetadata(metadata: Record<string, unknown>): void {
  for (const [name, test] of Object.entries(FIELDS)) {
    const value = metadata[name];
    ensure(typeof value === 'string' && test(value), `Invalid ${name}`);
  }
  checkDn(String(metadata.userselected_dn));
}
