import { IdclawError } from '@idclaw/error-envelope';
import { checkSeal } from './check-seal.js';
import { SCHEMA, type SealedMessage } from './envelope.js';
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

const looksLikeEnvelope = (text: string) =>
  text.includes(SCHEMA) || (text.includes('"hola"') && text.includes('"task"'));

/**
 * Tells whether a text holds an envelope, and whether its line was made for this content. It
 * verifies no sender, needs no network and spends nothing.
 *
 * @example
 * const found = await inspectMessage(text);
 * if (found.seal === 'broken') throw found.error;
 */
export async function inspectMessage(text: string): Promise<MessageInspection> {
  let found: Record<string, unknown> | undefined;
  try {
    found = findEnvelope(text);
    const { envelope } = await checkSeal(found, {});
    return { seal: 'intact', line: envelope.hola, envelope };
  } catch (error) {
    if (!(error instanceof IdclawError)) throw error;
    if (!looksLikeEnvelope(found ? JSON.stringify(found) : text)) return { seal: 'none' };
    return {
      seal: 'broken',
      line: typeof found?.hola === 'string' ? found.hola : undefined,
      error,
    };
  }
}
