import { IdclawError } from '@idclaw/error-envelope';
import { lintHola, readLine } from '../line/parse-hola.js';
import { NONCES_PER_READING, searchLines } from '../line/search-lines.js';
import { repairPlan } from '../repair/plans.js';
import { type Reading, readingsOf } from '../repair/readings.js';
import { unwrapped, unwrappedOtherwise } from '../repair/wrapping.js';
import { withDamageNamed } from './damage.js';
import { SCHEMA, sealOf } from './envelope.js';
import { checkSize, parseExactObject, stringifyExact } from './exact-json.js';
import { locateEnvelope, looksLikeEnvelope } from './locate-envelope.js';

type Found = Record<string, unknown>;

export type EnvelopeSearch = {
  text: string;
  /** Whether any reading of the text looks like an envelope, even one that cannot be parsed. */
  isSighted: boolean;
} & ({ found: Found; reading: string } | { found?: undefined; error: IdclawError });

const FIRST_LINE = /\{\s*(?:["“„«]|&quot;|$)/;

/** The line is outside the hash, and has a checksum and a signature of its own. */
function withWholeLine(found: Found): Found {
  const { hola } = found;
  if (typeof hola !== 'string' || !lintHola(hola)) return found;
  for (const text of [hola, hola.replaceAll(' ', '\n')]) {
    const [line, other] = searchLines(text, NONCES_PER_READING).lines;
    if (line && !other && !lintHola(line)) return { ...found, hola: line };
  }
  return found;
}

/** How far a reading is from being the message: 0 if its seal holds. */
function distanceOf({ hola, ...content }: Found, { repairs }: Reading): number {
  const line = readLine(hola);
  if (content.schema !== SCHEMA) return 300 + repairs;
  if ('reasonCode' in line) return 200 + repairs;
  return sealOf(content).nonce === line.nonce ? 0 : 100 + repairs;
}

function attempt<Result>(read: () => Result): Result | IdclawError {
  try {
    return read();
  } catch (error) {
    if (error instanceof IdclawError) return error;
    throw error;
  }
}

/**
 * Finds the reading of a text whose seal holds, so that no repair can change what was sealed. If
 * there is none, it gives the envelope that took the fewest repairs to parse.
 */
export function findEnvelope(message: string | object): EnvelopeSearch {
  const text = typeof message === 'string' ? message : stringifyExact(message, 'message');
  let isSighted = looksLikeEnvelope(text);
  const tooLarge = attempt(() => checkSize(text, 'message'));
  if (tooLarge) return { text, isSighted, error: tooLarge };

  let nearest: { found: Found; reading: string; distance: number } | undefined;
  let firstError: IdclawError | undefined;
  let plainest: string | undefined;
  const plans = [unwrapped, unwrappedOtherwise].map((unwrap) => repairPlan(FIRST_LINE, unwrap));
  for (const reading of readingsOf(text, ...plans)) {
    if (looksLikeEnvelope(reading.text)) plainest ??= reading.text;
    else if (reading.repairs > 0) continue;
    const read = attempt(() =>
      withWholeLine(parseExactObject(locateEnvelope(reading.text), 'message')),
    );
    isSighted ||= plainest !== undefined;
    if (read instanceof IdclawError) {
      firstError ??= read;
      if (read.details?.reasonCode !== 'not_json') return { text, isSighted, error: read };
      continue;
    }
    // Escapes can hide the schema from a search of the text.
    isSighted ||= read.schema === SCHEMA || ('hola' in read && 'task' in read);
    const distance = distanceOf(read, reading);
    if (distance < (nearest?.distance ?? Infinity)) {
      nearest = { found: read, reading: reading.text, distance };
    }
    if (distance === 0) break;
  }
  if (nearest) return { text, isSighted, found: nearest.found, reading: nearest.reading };
  const named = plainest && withDamageNamed('not_json', 'The message cannot be read.', plainest);
  return { text, isSighted, error: named || (firstError as IdclawError) };
}
