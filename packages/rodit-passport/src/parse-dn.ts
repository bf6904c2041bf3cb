import { hex } from '@scure/base';
import { DN_ATTRIBUTES, type DnField } from './dn-fields.js';

/** What a holder says about itself. No issuer vouches for any of it. */
export interface Dn extends Record<DnField, string | null> {
  raw: string;
  displayName: string | null;
  /** Every pair under its name as written; a repeated name holds an array. */
  allAttributes: Record<string, string | string[]>;
}

// A run of hex escapes is one unit, as a character may take several bytes.
const UNITS = /(?:\\[0-9a-f]{2})+|\\.|./gis;

function unescapeUnit(unit: string): string {
  if (unit.length < 3) return unit.slice(-1);
  const bytes = hex.decode(unit.replaceAll('\\', '').toLowerCase());
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

function trimmedText(units: string[]): string {
  const isText = (unit: string) => unit !== ' ';
  const trimmed = units.slice(units.findIndex(isText), units.findLastIndex(isText) + 1);
  return trimmed.map(unescapeUnit).join('');
}

export function dnPairs(raw: string): [name: string, value: string][] {
  const pieces: string[][] = [[]];
  for (const unit of raw.match(UNITS) ?? []) {
    if (unit === ',') pieces.push([]);
    else pieces.at(-1)?.push(unit);
  }
  return pieces.flatMap((units): [string, string][] => {
    const equals = units.indexOf('=');
    if (equals === -1) return [];
    return [[trimmedText(units.slice(0, equals)), trimmedText(units.slice(equals + 1))]];
  });
}

/** Every value that a DN gives for a field, in order. */
export function valuesOf(field: DnField, pairs: [string, string][]): string[] {
  const names = DN_ATTRIBUTES[field].map((name) => name.toLowerCase());
  return pairs.filter(([name]) => names.includes(name.toLowerCase())).map(([, value]) => value);
}

function groupByName(pairs: [string, string][]): Dn['allAttributes'] {
  const groups = new Map<string, string | string[]>();
  for (const [name, value] of pairs) {
    const earlier = groups.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else groups.set(name, earlier === undefined ? value : [earlier, value]);
  }
  return Object.fromEntries(groups);
}

/**
 * Reads a `userselected_dn`. It never throws, and gives `null` for an empty one.
 *
 * @example
 * parseDn('NNSWF=Scout,NSWF=Fleet')?.displayName; // 'Scout Fleet'
 */
export function parseDn(raw: string): Dn | null {
  if (raw.trim() === '') return null;
  const pairs = dnPairs(raw);
  const fields = Object.fromEntries(
    Object.keys(DN_ATTRIBUTES).map((field) => [
      field,
      valuesOf(field as DnField, pairs)[0] || null,
    ]),
  ) as Record<DnField, string | null>;
  const names = [fields.nameNotSharedWithFamily, fields.nameSharedWithFamily].filter(Boolean);
  return {
    raw,
    ...fields,
    displayName: names.join(' ') || null,
    allAttributes: groupByName(pairs),
  };
}
