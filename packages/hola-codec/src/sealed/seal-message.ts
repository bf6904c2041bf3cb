import { parseDelegation } from '../delegation/record.js';
import { ANYONE } from '../line/format.js';
import { claimOf, type HolaSender, signHola } from '../line/sign-hola.js';
import { signContent } from './content-signature.js';
import { SCHEMA, type SealedMessage, sealOf } from './envelope.js';
import { parseExactObject, stringifyExact } from './exact-json.js';

export interface SealOptions {
  /** Usually a passport id. Default `MUNDO`: anyone. */
  recipient?: string;
  /** Unix milliseconds. Default: the clock. */
  now?: number;
}

/**
 * Wraps a task, given as an object or as its JSON text, with a line that holds for this task
 * alone. It needs no network.
 *
 * @example
 * const message = await sealMessage({ type: 'TASK_REQUEST', payload: {} }, credentials, { recipient });
 */
export async function sealMessage(
  task: object | string,
  sender: HolaSender,
  { recipient, now = Date.now() }: SealOptions = {},
): Promise<SealedMessage> {
  const unsigned: Omit<SealedMessage, 'hola'> = {
    schema: SCHEMA,
    messageId: crypto.randomUUID(),
    timestamp: new Date(now).toISOString(),
    from: { tokenId: claimOf(sender).tokenId },
    to: { tokenId: recipient || ANYONE },
    task: parseExactObject(typeof task === 'string' ? task : stringifyExact(task, 'task'), 'task'),
    ...(sender.delegation && { delegation: parseDelegation(sender.delegation) }),
  };
  const content = { ...unsigned, contentSignature: await signContent(unsigned, sender.signer) };
  const hola = await signHola(sender, { recipient, now, nonce: sealOf(content).nonce });
  const message = { ...content, hola };
  // What no receiver would open is refused here, where the sender can still fix it.
  parseExactObject(JSON.stringify(message), 'message');
  return message;
}
