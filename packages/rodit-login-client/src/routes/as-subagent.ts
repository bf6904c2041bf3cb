import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { type HolaSender, signSubagentProof } from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import type { Call } from '../transport.js';
import type { Verdict } from './verdict.js';

/** Refusals which say that this server can take no proof from here, and nothing of the subagent. */
const NO_PROOF_POSSIBLE = [
  'LOGIN_AUDIENCE_MISMATCH',
  'LOGIN_CHALLENGE_TIMESTAMP_INVALID',
  'LOGIN_MODE_POLICY_REJECTED_PARTNER_BY_P2P',
  'LOGIN_MODE_POLICY_REJECTED_PEER_BY_PARTNER',
  'RODIT_FAMILY_MISMATCH',
  'SERVER_CONFIG_INCOMPLETE',
];

/**
 * Asks for a verdict with a proof. A server that cannot take one may still answer anyone, and the
 * verdict then has a warning.
 */
export async function askAsSubagent(
  { open }: Connection,
  subagent: HolaSender,
  call: Call & { body: object },
): Promise<Verdict> {
  const request = { route: `${call.method} ${call.path}`, body: call.body };
  const prove = (url: string) => signSubagentProof(subagent, { ...request, url });
  try {
    return await open<Verdict>({ ...call, prove });
  } catch (refusal) {
    if (!(refusal instanceof IdclawError) || !NO_PROOF_POSSIBLE.includes(refusal.code))
      throw refusal;
    const verdict = await open<Verdict>(call).catch((error) => {
      throw isIdclawError(error, 'MISSING_TOKEN') ? refusal : error;
    });
    const message = `The server refused this subagent's proof (${refusal.code}) and answered as to anyone, so its parent can still accept the same line.`;
    const warnings = [
      verdict.warnings ?? [],
      { code: 'CALLER_ANONYMOUS', message } as const,
    ].flat();
    return { ...verdict, warnings };
  }
}
