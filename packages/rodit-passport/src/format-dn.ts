import { hex } from '@scure/base';
import { DN_ATTRIBUTES, type DnField } from './dn-fields.js';
import { dnPairs } from './parse-dn.js';

function escapeValue(value: string): string {
  if (/\p{Surrogate}/u.test(value)) throw new TypeError('A DN cannot hold half of a character.');
  const asBytes = (text: string) =>
    hex.encode(new TextEncoder().encode(text)).replace(/../g, '\\$&');
  return value.replace(/[\\,]/g, '\\$&').replace(/^ | $|\p{Cc}/gu, asBytes);
}

/**
 * Writes a DN from which `parseDn` reads the same values. Empty fields are left out. With
 * `forContract`, the tax code is named `taxCode`, as the NEAR contract expects.
 *
 * @example
 * formatDn({ nameNotSharedWithFamily: 'Scout, the second' }); // 'NNSWF=Scout\\, the second'
 */
export function formatDn(
  fields: Partial<Record<DnField, string | null>>,
  { forContract = false } = {},
): string {
  return Object.entries(DN_ATTRIBUTES)
    .flatMap(([field, names]) => {
      const attribute = names.at(forContract ? -1 : 0);
      const value = fields[field as DnField];
      return value ? `${attribute}=${escapeValue(value)}` : [];
    })
    .join(',');
}

/**
 * Gives a DN another own name. Its other attributes stay, also those that idclaw does not know.
 *
 * @example
 * withName('NNSWF=Ada,Creature=Owl', 'Grace'); // 'NNSWF=Grace,Creature=Owl'
 */
export function withName(dn: string, name: string): string {
  const [attribute] = DN_ATTRIBUTES.nameNotSharedWithFamily;
  const others = dnPairs(dn).filter(([key]) => key.toUpperCase() !== attribute);
  const pairs: [string, string][] = [[attribute, name], ...others];
  return pairs
    .map(([key, value]) => `${escapeValue(key).replaceAll('=', '\\=')}=${escapeValue(value)}`)
    .join(',');
}
