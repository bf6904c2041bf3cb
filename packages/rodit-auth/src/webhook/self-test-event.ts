import { toEnvelope } from '@idclaw/error-envelope';
import type { HolaSelfTest } from '@idclaw/hola-codec';
import type { WebhookEvent } from './event.js';

const endpoint = '/api/testhola';

/**
 * Makes the event for a self-test's result or error. An error shows only what its reply shows.
 *
 * @example
 * selfTestEvent({ result }, { requestId, sessionId }).event; // 'testhola_validation_success'
 */
export function selfTestEvent(
  outcome: { result: HolaSelfTest } | { error: unknown },
  { requestId, sessionId }: { requestId: string; sessionId: string },
): WebhookEvent {
  const ids = { requestId, session_id: sessionId };
  if ('result' in outcome) {
    const { peerTokenId, serverTokenId, destinatary, serverTimestamp: timestamp } = outcome.result;
    const data = { peerTokenId, serverTokenId, recipient: destinatary, timestamp, endpoint };
    return { event: 'testhola_validation_success', data, isError: false, ...ids };
  }
  const { status, body } = toEnvelope(outcome.error, requestId);
  const { code, message, details: { stage, reasonCode } = {} } = body.error;
  const data = { code, message, stage, reasonCode, timestamp: body.timestamp, endpoint };
  const event = status === 400 ? 'testhola_validation_failed' : 'testhola_response_failed';
  return { event, data, isError: true, ...ids };
}
