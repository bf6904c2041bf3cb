import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { parsePassportDate } from './dates.js';
import { DN_ATTRIBUTES, type DnField } from './dn-fields.js';
import { parseDn } from './parse-dn.js';
import type { Metadata } from './passport.js';

type Rule = [accepts: (value: string) => boolean, wanted: string];

const matching = (pattern: RegExp, wanted: string): Rule => [(text) => pattern.test(text), wanted];
const orEmpty = ([accepts, wanted]: Rule): Rule => [(text) => !text || accepts(text), wanted];
const bytesUpTo = (most: number): Rule => [
  (text) => new TextEncoder().encode(text).length <= most,
  `have at most ${most} bytes`,
];

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const DATE: Rule = [
  (text) =>
    text === '1970-01-01' ||
    (/^(202[6-9]|20[3-9]\d|2100)-\d\d-\d\d$/.test(text) && !Number.isNaN(parsePassportDate(text))),
  'be a date from 2026 to 2100 as YYYY-MM-DD, or 1970-01-01 for none',
];
const COUNT: Rule = [
  (text) => /^(0|[1-9]\d{0,19})$/.test(text) && BigInt(text) < 2n ** 64n,
  'be a whole number of at most 64 bits, with no leading zero',
];
const HTTPS = matching(
  /^https:\/\/(localhost|([A-Za-z\d-]+\.)+[A-Za-z]{2,})(:\d{1,5})?([/?#][^\s\p{Cc}]*)?$/u,
  'be an https URL at a dotted name such as example.com, with no IP address, user or password',
);
const CIDR = matching(/(\d{1,3}\.){3}\d{1,3}\/\d{1,2}/, 'hold an IPv4 range such as 0.0.0.0/0');
const SHORT = matching(/^.{0,50}$/su, 'have at most 50 characters');
const PLUS_CODE = matching(
  /^[2-9CFGHJMPQRVWX]{4,8}\+[2-9CFGHJMPQRVWX]{2,}$/,
  'be a Plus Code in capitals, such as 8CCGPVC6+W7',
);
const [MONTH, DAY] = ['(0[1-9]|1[0-2])', '(0[1-9]|[12]\\d|3[01])'];
const TIME = '([01]\\d|2[0-3])[0-5]\\d[0-5]\\d';

const FIELD_RULES: Record<keyof Metadata, Rule> = {
  not_after: DATE,
  not_before: DATE,
  max_requests: COUNT,
  maxrq_window: COUNT,
  jwt_duration: COUNT,
  openapijson_url: orEmpty(HTTPS),
  webhook_url: orEmpty(HTTPS),
  allowed_cidr: orEmpty(CIDR),
  webhook_cidr: orEmpty(CIDR),
  allowed_iso3166list: [
    (text) => /^(WLD|[A-Z]{2}(, *[A-Z]{2})*)$/.test(text) || isJsonObject(jsonOf(text)),
    'be a JSON object, WLD, or country codes of two capital letters',
  ],
  permissioned_routes: orEmpty([(text) => jsonOf(text) !== undefined, 'be JSON']),
  subjectuniqueidentifier_url: bytesUpTo(100),
  serviceprovider_id: bytesUpTo(250),
  serviceprovider_signature: bytesUpTo(300),
  userselected_dn: bytesUpTo(1024),
};

const DN_RULES: Record<DnField, Rule> = {
  nameNotSharedWithFamily: SHORT,
  nameSharedWithFamily: SHORT,
  creature: SHORT,
  contactUri: matching(
    /^[A-Za-z][A-Za-z\d+.-]*:[^:]+:[^:]+$/,
    'read scheme:authority:identifier, with a scheme that starts with a letter and has only letters, digits and +.-',
  ),
  taxResidence: matching(/^[A-Z]{2}$/, 'be two capital letters'),
  taxPayerCode: matching(
    /^[A-Za-z\d -]{1,30}$/,
    'be at most 30 letters, digits, hyphens and spaces',
  ),
  inceptDateTime: matching(
    new RegExp(`^(\\d{4}${MONTH}${DAY}${TIME}Z|(\\d{4}|-\\d{4,})-${MONTH}-${DAY})$`),
    'read YYYY-MM-DD or YYYYMMDDHHMMSSZ',
  ),
  inceptPlace: PLUS_CODE,
  address: PLUS_CODE,
  avatarUrl: HTTPS,
  emojiUrl: HTTPS,
};

function refuse(field: string, subject: string, wanted: string): never {
  const message = `For the NEAR contract, ${subject} must ${wanted}.`;
  throw new IdclawError('PASSPORT_FIELD_INVALID', message, { details: { field } });
}

/** The contract knows no hex escapes, so it can read another value than `parseDn` does. */
function pairsOnChain(dn: string): [name: string, value: string][] {
  // Each piece ends in a comma, so that an empty one is seen too.
  return Array.from(`${dn},`.matchAll(/((?:\\.|[^\\,])*),/gsy), ([, piece = '']) => {
    const [, name, value = ''] = /^([^=]*[^=\s])=(.*)$/s.exec(piece.trimStart()) ?? [];
    if (!name) refuse('userselected_dn', 'the DN', 'be name=value pairs, joined by commas');
    return [name, value.replace(/\\(.)/gs, '$1').trim()];
  });
}

function checkDn(dn: string): void {
  const pairs = dn === '' ? [] : pairsOnChain(dn);
  const valuesOf = (attribute: string) =>
    pairs.filter(([name]) => name === attribute).map(([, value]) => value);
  const names = valuesOf('NNSWF');
  if (names.length === 0 || names.includes('')) {
    refuse('nameNotSharedWithFamily', 'NNSWF in the DN', 'hold a name');
  }
  for (const [field, [accepts, wanted]] of Object.entries(DN_RULES)) {
    const attribute = DN_ATTRIBUTES[field as DnField].at(-1) ?? '';
    if (valuesOf(attribute).some((value) => value !== '' && !accepts(value))) {
      refuse(field, `${attribute} in the DN`, wanted);
    }
  }
  if (/\p{Cc}/u.test(parseDn(dn)?.creature ?? '')) {
    refuse('creature', 'Creature in the DN', 'have no control character');
  }
}

/**
 * Applies the rules of IdentyClaw's NEAR contract to the given fields of a new passport. They are
 * stricter than the local registry's. It throws `PASSPORT_FIELD_INVALID`, with `details.field`.
 *
 * @example
 * checkContractFields({ userselected_dn: 'NNSWF=Ada,address=8CCGPVC6+W7', not_after: '2040-01-31' });
 */
export function checkContractFields(fields: Partial<Metadata>): void {
  for (const [field, [accepts, wanted]] of Object.entries(FIELD_RULES)) {
    const value = fields[field as keyof Metadata];
    if (value !== undefined && !accepts(value)) refuse(field, field, wanted);
  }
  if (fields.userselected_dn !== undefined) checkDn(fields.userselected_dn);
}
