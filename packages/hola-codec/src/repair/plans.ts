import { fromBase64, fromMisreadUtf8, fromQuotedPrintable } from './encodings.js';
import { withoutLinks, withoutRedirects } from './links.js';
import { withoutBackslashes, withoutEntities, withoutTags } from './markup.js';
import type { Repair } from './readings.js';
import {
  withComposedAccents,
  withoutInvisibles,
  withPlainDashes,
  withPlainSpaces,
  withStraightApostrophes,
  withStraightQuotes,
} from './typography.js';
import { withoutQuoting } from './wrapping.js';

/**
 * The repairs, from what is done to a text last to what is done to it first.
 *
 * @param anchor - Finds the first line of what is searched for.
 * @param unwrap - Joins broken lines.
 */
export function repairPlan(anchor: RegExp, unwrap: Repair): Repair[] {
  return [
    fromBase64,
    fromQuotedPrintable,
    fromMisreadUtf8,
    withoutTags,
    withoutQuoting(anchor),
    unwrap,
    withoutRedirects,
    withoutLinks,
    withoutEntities,
    withoutBackslashes,
    withoutInvisibles,
    withPlainSpaces,
    withStraightQuotes,
    withStraightApostrophes,
    withPlainDashes,
    withComposedAccents,
  ];
}
