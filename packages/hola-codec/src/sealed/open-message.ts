import { isJsonObject } from '@idclaw/error-envelope';
import { ANYONE } from '../line/format.js';
import { type Hola, parseHola } from '../line/parse-hola.js';
import type { HolaVerification } from '../verify/verification.js';
import type { HolaVerifier } from '../verify/verifier.js';
import { type VerifyHolaOptions, verifyHola } from '../verify/verify-hola.js';
import { SCHEMA, type SealedMessage, sealOf } from './envelope.js';
import { sealError, stringifyExact } from './exact-json.js';
import { findEnvelope } from './find-envelope.js';

export interface OpenOptions extends Omit<VerifyHolaOptions, 'delegation'> {
  /** Opens an envelope whose line is not tied to it, although anyone may have changed its task. */
  allowUnbound?: boolean;
}

/** The task is there only if all has passed. */
export type OpenedMessage =
  | {
      verified: true;
      /** False if the line proves its sender but not the task. That needs `allowUnbound`. */
      bound: boolean;
      task: Record<string, unknown>;
      envelope: SealedMessage;
      verification: HolaVerification;
    }
  | { verified: false; verification: HolaVerification };

/** Verifies a line elsewhere, such as on a server. */
export type VerifyLine = (line: string, options: VerifyHolaOptions) => Promise<HolaVerification>;

function idIn(party: unknown): string | undefined {
  return isJsonObject(party) && typeof party.tokenId === 'string'
    ? party.tokenId.toUpperCase()
    : undefined;
}

function checkParties({ from, to }: Record<string, unknown>, hola: Hola): void {
  if (idIn(from) !== hola.tokenId.toUpperCase()) {
    throw sealError('sender_mismatch', 'The envelope\'s "from" is not the sender of its line.');
  }
  if ((to === undefined ? ANYONE : idIn(to)) !== hola.recipient) {
    throw sealError('recipient_mismatch', 'The envelope\'s "to" is not the recipient of its line.');
  }
}

/**
 * Checks that a message's line was signed for exactly this content, then verifies the line. A
 * changed or malformed envelope throws `SEALED_MESSAGE_INVALID` and spends no nonce.
 *
 * @param message - The envelope, its JSON, or a text that holds it in a fence tagged `identyclaw`.
 * @example
 * const opened = await openMessage(text, { registry, nonces }, { self: ownTokenId });
 * if (opened.verified) run(opened.task);
 */
export async function openMessage(
  message: string | object,
  verifier: HolaVerifier | VerifyLine,
  { allowUnbound = false, ...options }: OpenOptions = {},
): Promise<OpenedMessage> {
  const text = typeof message === 'string' ? message : stringifyExact(message, 'message');
  const { hola: line, ...content } = findEnvelope(text);
  if (content.schema !== SCHEMA || typeof line !== 'string' || !isJsonObject(content.task)) {
    throw sealError(
      'not_an_envelope',
      `A sealed message has the schema ${SCHEMA}, a "hola" and a "task".`,
    );
  }
  const hola = parseHola(line);
  const { canonical, nonce } = sealOf(content);
  const bound = nonce === hola.nonce;
  if (!bound && !allowUnbound) {
    throw sealError(
      'seal_mismatch',
      'The message was changed after it was sealed, or was never sealed.',
    );
  }
  checkParties(content, hola);

  const envelope: SealedMessage = { ...JSON.parse(canonical), hola: line };
  const asked = { ...options, delegation: envelope.delegation };
  const verification = await (typeof verifier === 'function'
    ? verifier(line, asked)
    : verifyHola(line, verifier, asked));
  return verification.verified
    ? { verified: true, bound, task: envelope.task, envelope, verification }
    : { verified: false, verification };
}
