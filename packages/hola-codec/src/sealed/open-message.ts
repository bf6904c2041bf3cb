import { IdclawError } from '@idclaw/error-envelope';
import type { HolaVerification } from '../verify/verification.js';
import type { HolaVerifier } from '../verify/verifier.js';
import { type VerifyHolaOptions, verifyHola } from '../verify/verify-hola.js';
import { checkSeal } from './check-seal.js';
import type { SealedMessage } from './envelope.js';
import { findEnvelope } from './find-envelope.js';

export interface OpenOptions extends Omit<VerifyHolaOptions, 'delegation'> {
  /** Opens an envelope whose line is not tied to it, although anyone may have changed its task. */
  allowUnbound?: boolean;
  /** Refuses a message without a content signature. By default it opens with a warning. */
  requireContentSignature?: boolean;
}

/** The task is there only if every check passes. */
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

const CONTENT_UNSIGNED = {
  code: 'CONTENT_UNSIGNED',
  message:
    "Only the line's nonce ties this task to its sender. If the sender signs nonces that a server hands it, that server could have written the task.",
} as const;

/**
 * Checks that a message's line was signed for exactly this content, then verifies the line. A
 * changed or malformed envelope throws `SEALED_MESSAGE_INVALID` and spends no nonce.
 *
 * @param message - The envelope, its JSON, or a chat message or an e-mail that holds it.
 * @example
 * const opened = await openMessage(text, { registry, nonces }, { self: ownTokenId });
 * if (opened.verified) run(opened.task);
 */
export async function openMessage(
  message: string | object,
  verifier: HolaVerifier | VerifyLine,
  { allowUnbound, requireContentSignature, ...options }: OpenOptions = {},
): Promise<OpenedMessage> {
  const { envelope, bound } = checkSeal(findEnvelope(message), {
    allowUnbound,
    requireContentSignature,
  });
  const line = envelope.hola;
  const asked = { ...options, delegation: envelope.delegation };
  const verification = await (typeof verifier === 'function'
    ? verifier(line, asked)
    : verifyHola(line, verifier, asked));
  if (!verification.verified) return { verified: false, verification };
  const anonymous = verification.warnings.find(({ code }) => code === 'CALLER_ANONYMOUS');
  if (anonymous) {
    const message = `The message was not opened, because it could then open twice. ${anonymous.message}`;
    throw new IdclawError('PERMISSION_DENIED', message);
  }
  const isOnlyBound = bound && envelope.contentSignature === undefined;
  const warnings = [...verification.warnings, ...(isOnlyBound ? [{ ...CONTENT_UNSIGNED }] : [])];
  const { task } = envelope;
  return { verified: true, bound, task, envelope, verification: { ...verification, warnings } };
}
