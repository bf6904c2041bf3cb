import { isAddressedTo, parseHola, type VerifyHolaOptions } from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import { readSubagent } from '../subagent.js';
import { askAsSubagent } from './as-subagent.js';
import { confirmSubagent, hasJudgedDelegation } from './confirm-subagent.js';
import { overruled, type Verdict, verdictOn } from './verdict.js';

export type VerifyOptions = Omit<VerifyHolaOptions, 'self'>;

const WRONG_RECIPIENT = {
  reasonCode: 'destinatary_mismatch',
  description: 'The line is addressed to someone else.',
  hint: 'Ask the sender for a line addressed to you.',
} as const;

export async function verifyRemotely(
  connection: Connection,
  line: string,
  options: VerifyOptions = {},
): Promise<Verdict> {
  const { allowOtherRecipient, maxAgeMs, delegation, includeProfile } = options;
  const hola = parseHola(line);
  const { canLogIn, credentials } = connection;
  // A subagent has no session. Lines to its parent are its own.
  const subagent = credentials?.delegation && readSubagent(credentials.delegation);
  const self = canLogIn ? (await connection.session()).tokenId : subagent?.tokenId;
  // The route passes a line for someone else with a mere warning, unless a recipient is named.
  const isWelcome = allowOtherRecipient || isAddressedTo(hola, self);
  const expectedRecipient =
    options.expectedRecipient ?? (isWelcome ? undefined : (self ?? 'MUNDO'));

  const constraints = maxAgeMs === undefined ? undefined : { maxAgeMs };
  const body = { hola: line, expectedRecipient, includeProfile, delegation, constraints };
  const send = canLogIn ? connection.withBearer : connection.open;
  const call = { method: 'POST', path: '/api/identity/verify', body };
  const verdict = verdictOn(
    hola,
    await (subagent ? askAsSubagent(connection, credentials, hola, call) : send<Verdict>(call)),
  );
  if (!verdict.verified) return verdict;

  // Other servers ignore `expectedRecipient`, and check no delegation.
  if (expectedRecipient !== undefined && expectedRecipient.toUpperCase() !== hola.recipient) {
    return overruled(verdict, WRONG_RECIPIENT);
  }
  if (!hola.subagent || hasJudgedDelegation(verdict)) return verdict;
  return confirmSubagent(connection, verdict, hola, delegation);
}
