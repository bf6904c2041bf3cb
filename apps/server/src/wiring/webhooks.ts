import type { Caller } from '@idclaw/rodit-auth';
import { createWebhookSender, selfTestEvent } from '@idclaw/rodit-auth/webhooks';
import type { Services } from './services.js';

type Announce = (
  outcome: Parameters<typeof selfTestEvent>[0],
  request: { caller: Caller; requestId: string; serverTokenId?: string },
) => void;

/** Tells a caller's webhook how its self-test went, in the background. Absent while turned off. */
export function selfTestWebhooks(services: Services): Announce | undefined {
  const { settings, credentials, log, onClose } = services;
  if (!settings.WEBHOOK_TEST_ENABLED) return undefined;
  const allowedCidrs = settings.WEBHOOK_ALLOWED_CIDRS;
  const sender = createWebhookSender({ signer: credentials.signer, allowedCidrs });
  onClose(sender.close);

  return async (outcome, { caller, requestId, serverTokenId = credentials.tokenId }) => {
    const event = selfTestEvent(outcome, { requestId, sessionId: caller.sessionId });
    const parties = { to: caller.passport.metadata, senderTokenId: serverTokenId };
    for (const delivery of await sender.send(event, parties)) {
      log.info({ requestId, tokenId: caller.tokenId, event: event.event, ...delivery }, 'webhook');
    }
  };
}
