import type { Hola, HolaFailure, HolaVerification } from '@idclaw/hola-codec';
import type { Replied } from '../paging.js';
import { invalidReply } from '../reply.js';

export type Verdict = HolaVerification & Replied;

/**
 * Other servers leave members out. The ids are taken from the line, or a subagent that the server
 * did not mention would be mistaken for its parent.
 */
export function verdictOn(hola: Hola, reply: Verdict): Verdict {
  const { verified, peerTokenId, failureReasons = [], failureDetails = [], warnings = [] } = reply;
  const hasLists = [failureReasons, failureDetails, warnings].every(Array.isArray);
  const isAboutLine = String(peerTokenId).toLowerCase() === hola.tokenId;
  if (typeof verified !== 'boolean' || !hasLists || (verified && !isAboutLine)) {
    throw invalidReply("The server's reply is no verdict on this line.");
  }
  return {
    ...reply,
    peerTokenId: hola.tokenId,
    destinatary: hola.recipient,
    ...(hola.subagent && {
      isSubagentFormat: true,
      delegateId: hola.subagent.delegateId,
      issuerTokenId: hola.tokenId.toUpperCase(),
    }),
    failureReasons,
    failureDetails,
    warnings,
  };
}

export function overruled({ profile: _, ...passed }: Verdict, failure: HolaFailure): Verdict {
  const failureReasons = [failure.reasonCode];
  return { ...passed, verified: false, failureReasons, failureDetails: [failure] };
}
