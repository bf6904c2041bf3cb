import { IdclawError } from '@idclaw/error-envelope';
import { checkSeal } from './check-seal.js';
import type { SealedMessage } from './envelope.js';
import { findEnvelope } from './find-envelope.js';

/** What a text holds. It says nothing of who sent it. */
export type MessageInspection =
  | { seal: 'none' }
  | { seal: 'intact'; line: string; envelope: SealedMessage }
  | {
      /** Changed, never sealed, or unreadable. */
      seal: 'broken';
      /** The envelope's own line, if it can be read. */
      line: string | undefined;
      /** What `openMessage` throws for this text. */
      error: IdclawError;
    };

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
    return { seal: 'intact', line: envelope.hola, envelope };
  } catch (error) {
    if (!(error instanceof IdclawError)) throw error;
    if (!search.isSighted) return { seal: 'none' };
    const line = search.found?.hola;
    return { seal: 'broken', line: typeof line === 'string' ? line : undefined, error };
  }
}
