import type { HolaVerification } from '../verify/verification.js';
import type { HolaVerifier } from '../verify/verifier.js';
import { type VerifyHolaOptions, verifyHola } from '../verify/verify-hola.js';
import { checkSeal } from './check-seal.js';
import type { SealedMessage } from './envelope.js';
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
  const { envelope, bound } = await checkSeal(findEnvelope(message), { allowUnbound });
  const line = envelope.hola;
  const asked = { ...options, delegation: envelope.delegation };
  const verification = await (typeof verifier === 'function'
    ? verifier(line, asked)
    : verifyHola(line, verifier, asked));
  return verification.verified
    ? { verified: true, bound, task: envelope.task, envelope, verification }
    : { verified: false, verification };
}
