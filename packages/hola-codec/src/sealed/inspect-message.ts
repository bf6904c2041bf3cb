import { IdclawError } from '@idclaw/error-envelope';
import { checkSeal } from './check-seal.js';
import type { SealedMessage } from './envelope.js';
import { jsonTokens } from './exact-json.js';
import { type EnvelopeSearch, findEnvelope } from './find-envelope.js';
import { locateEnvelope } from './locate-envelope.js';

/** What a text holds. It says nothing of who sent it. */
export type MessageInspection =
  | { seal: 'none' }
  | {
      seal: 'intact';
      line: string;
      envelope: SealedMessage;
      /** False if the text says something else than `envelope`, which opening would drop or repair. */
      isAsShown: boolean;
    }
  | {
      /** Changed, never sealed, or unreadable. */
      seal: 'broken';
      /** The envelope's own line, if it can be read. */
      line: string | undefined;
      /** What `openMessage` throws for this text. */
      error: IdclawError;
    };

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]+/gu, '');
const countTokens = (json: string) => [...jsonTokens(json)].length;

/** A repair drops tags and links with the words in them, and parsing drops a repeated member. */
function isAsShown(search: EnvelopeSearch): boolean {
  if (!search.found) return false;
  const { text, reading, found } = search;
  if (reading !== text && lettersOf(reading) !== lettersOf(text)) return false;
  return countTokens(locateEnvelope(reading)) === countTokens(JSON.stringify(found));
}

/**
 * Tells whether a text holds an envelope, and whether its line was made for this content. It
 * verifies no sender, needs no network and spends nothing.
 *
 * @example
 * const found = await inspectMessage(text);
 * if (found.seal === 'broken') throw found.error;
 */
export async function inspectMessage(text: string): Promise<MessageInspection> {
  const search = findEnvelope(text);
  try {
    const { envelope } = checkSeal(search, {});
    return { seal: 'intact', line: envelope.hola, envelope, isAsShown: isAsShown(search) };
  } catch (error) {
    if (!(error instanceof IdclawError)) throw error;
    if (!search.isSighted) return { seal: 'none' };
    const line = search.found?.hola;
    return { seal: 'broken', line: typeof line === 'string' ? line : undefined, error };
  }
}
