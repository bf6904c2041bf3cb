import { IdclawError } from '@idclaw/error-envelope';
import { DN_ATTRIBUTES, type DnField } from './dn-fields.js';
import { dnPairs, valuesOf } from './parse-dn.js';
import type { Metadata } from './passport.js';

type Rule = [accepts: (value: string) => boolean, wanted: string];

const MAX_DN_BYTES = 1024;
const SHORT: Rule = [(value) => [...value].length <= 50, 'have at most 50 characters'];
/** No name server knows such a host, and parsing one that is not ASCII takes quadratic time. */
const OVERLONG_HOST = /^https:[/\\]+[^/\\?#]{1025}/;
const HTTPS: Rule = [
  (value) => /^https:\/\/\S+$/.test(value) && !OVERLONG_HOST.test(value) && URL.canParse(value),
  'be an https URL',
];

const DN_RULES: [DnField, Rule][] = [
  ['nameNotSharedWithFamily', SHORT],
  ['nameSharedWithFamily', SHORT],
  ['creature', SHORT],
  [
    'contactUri',
    [(value) => /^[^:]+:[^:]+:[^:]+$/.test(value), 'read scheme:authority:identifier'],
  ],
  ['taxResidence', [(value) => /^[A-Z]{2}$/.test(value), 'be two capital letters']],
  ['avatarUrl', HTTPS],
  ['emojiUrl', HTTPS],
];

function refuse(field: string, message: string): never {
  throw new IdclawError('PASSPORT_FIELD_INVALID', message, { details: { field } });
}

/**
 * Applies the contract's rules to the two strings that a holder chooses and no issuer signs.
 * It throws `PASSPORT_FIELD_INVALID`, with the culprit in `details.field`.
 *
 * @example
 * checkHolderFields({ userselected_dn: 'NNSWF=Ada', webhook_url: '' });
 */
export function checkHolderFields(fields: Pick<Metadata, 'userselected_dn' | 'webhook_url'>): void {
  if (new TextEncoder().encode(fields.userselected_dn).length > MAX_DN_BYTES) {
    refuse('userselected_dn', `The DN must have at most ${MAX_DN_BYTES} bytes.`);
  }
  const pairs = dnPairs(fields.userselected_dn);
  for (const [field, [accepts, wanted]] of DN_RULES) {
    if (valuesOf(field, pairs).some((value) => value !== '' && !accepts(value))) {
      refuse(field, `${DN_ATTRIBUTES[field][0]} in the DN must ${wanted}.`);
    }
  }
  const [isHttps, wanted] = HTTPS;
  if (fields.webhook_url !== '' && !isHttps(fields.webhook_url)) {
    refuse('webhook_url', `The webhook URL must ${wanted}.`);
  }
}
