import { lintHola, parseHola, type TakenHola, type VerifyHolaOptions } from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import type { Replied } from '../paging.js';
import { invalidReply } from '../reply.js';
import { confirmSubagent, hasJudgedDelegation } from './confirm-subagent.js';
import { verdictOn } from './verdict.js';

export interface TakeOptions
  extends Pick<VerifyHolaOptions, 'maxAgeMs' | 'delegation' | 'includeProfile'> {
  /** The passport whose line to take. Default: whichever line arrived last. */
  expectedSigner?: string;
}

export async function takeRemotely(
  connection: Connection,
  { expectedSigner, maxAgeMs, delegation, includeProfile }: TakeOptions = {},
): Promise<TakenHola & Replied> {
  const self = (await connection.session()).tokenId;
  const constraints = maxAgeMs === undefined ? undefined : { maxAgeMs };
  const body = { expectedSigner, includeProfile, delegation, constraints };
  const call = { method: 'POST', path: '/api/hola/drop/take', body };
  const reply = await connection.withBearer<TakenHola & Replied>(call);

  const hola = lintHola(reply.hola) ? undefined : parseHola(reply.hola);
  const isFromSigner = !expectedSigner || expectedSigner.toLowerCase() === hola?.tokenId;
  if (hola?.recipient !== self.toUpperCase() || !isFromSigner) {
    throw invalidReply("The server's reply does not hold the line that was asked for.");
  }
  const verdict = verdictOn(hola, reply);
  // Other servers check no delegation.
  const isSettled = !verdict.verified || !hola.subagent || hasJudgedDelegation(verdict);
  const settled = isSettled
    ? verdict
    : await confirmSubagent(connection, verdict, hola, delegation);
  return { ...settled, hola: reply.hola };
}
