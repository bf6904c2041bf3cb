import {
  type Hola,
  type HolaVerification,
  isAddressedTo,
  parseHola,
  type VerifyHolaOptions,
} from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import type { Replied } from '../paging.js';
import { invalidReply } from '../reply.js';

export type VerifyOptions = Omit<VerifyHolaOptions, 'self'>;

const WRONG_RECIPIENT = {
  reasonCode: 'destinatary_mismatch',
  description: 'The line is addressed to someone else.',
  hint: 'Ask the sender for a line addressed to you.',
} as const;
const UNCHECKED_SUBAGENT = {
  code: 'DELEGATION_UNVERIFIED',
  message: 'This server does not check delegations, so any key could have signed this line.',
} as const;

/** Other servers ignore `expectedRecipient`, leave lists out, and check no delegation. */
function completed<Verdict extends HolaVerification>(
  verdict: Verdict,
  hola: Hola,
  expectedRecipient: string | undefined,
): Verdict {
  const {
    verified,
    peerTokenId,
    failureReasons = [],
    failureDetails = [],
    warnings = [],
  } = verdict;
  const hasLists = [failureReasons, failureDetails, warnings].every(Array.isArray);
  const isAboutLine = String(peerTokenId).toLowerCase() === hola.tokenId;
  if (typeof verified !== 'boolean' || !hasLists || (verified && !isAboutLine)) {
    throw invalidReply("The server's reply is no verdict on this line.");
  }
  const isUnchecked = verified && hola.subagent && !verdict.delegation;
  const isMisaddressed =
    verified && (expectedRecipient?.toUpperCase() ?? hola.recipient) !== hola.recipient;
  return {
    ...verdict,
    verified: verified && !isMisaddressed,
    failureReasons: isMisaddressed ? [WRONG_RECIPIENT.reasonCode] : failureReasons,
    failureDetails: isMisaddressed ? [WRONG_RECIPIENT] : failureDetails,
    warnings: isUnchecked ? [...warnings, UNCHECKED_SUBAGENT] : warnings,
  };
}

export async function verifyRemotely(
  connection: Connection,
  line: string,
  options: VerifyOptions = {},
): Promise<HolaVerification & Replied> {
  const { allowOtherRecipient, maxAgeMs, delegation, includeProfile } = options;
  const hola = parseHola(line);
  const { credentials } = connection;
  const canLogIn = credentials !== undefined && !credentials.delegation;
  const self = canLogIn ? (await connection.session()).tokenId : undefined;
  // The route passes a line for someone else with a mere warning, unless a recipient is named.
  const isWelcome = allowOtherRecipient || isAddressedTo(hola, self);
  const expectedRecipient =
    options.expectedRecipient ?? (isWelcome ? undefined : (self ?? 'MUNDO'));

  const constraints = maxAgeMs === undefined ? undefined : { maxAgeMs };
  const body = { hola: line, expectedRecipient, includeProfile, delegation, constraints };
  const send = canLogIn ? connection.withBearer : connection.open;
  const call = { method: 'POST', path: '/api/identity/verify', body };
  return completed(await send<HolaVerification & Replied>(call), hola, expectedRecipient);
}
