import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { type Hola, type HolaSender, isAddressedTo, signSubagentProof } from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import { grantIn } from '../subagent.js';
import type { Call } from '../transport.js';
import type { Verdict } from './verdict.js';

/** The parent cannot log in here either, so it has no copy of a line but the anonymous one. */
const PARENT_NOT_ADMITTED = [
  'LOGIN_MODE_POLICY_REJECTED_PARTNER_BY_P2P',
  'LOGIN_MODE_POLICY_REJECTED_PEER_BY_PARTNER',
  'RODIT_FAMILY_MISMATCH',
  'SERVER_CONFIG_INCOMPLETE',
];

/** Refusals which say that this server can take no proof from here, and nothing of the subagent. */
const FIXES: Record<string, string> = {
  LOGIN_AUDIENCE_MISMATCH:
    'Dial the server by its PUBLIC_URL, or add this name to its LOGIN_HOSTS.',
  LOGIN_CHALLENGE_TIMESTAMP_INVALID: "Set this machine's clock, or the server's.",
};
const FIX_FOR_GRANT = 'A grant only gets access tokens: use a delegation record.';

function withWarning(verdict: Verdict, hola: Hola, fix: string | undefined): Verdict {
  // Everyone spends the same copy of a line to MUNDO.
  if (fix === undefined || isAddressedTo(hola)) return verdict;
  const message = `The server took this subagent for an anonymous caller, so its parent can still accept the same line. ${fix}`;
  const warnings = [verdict.warnings ?? [], { code: 'CALLER_ANONYMOUS', message } as const].flat();
  return { ...verdict, warnings };
}

/**
 * Asks for a verdict with a proof. A server that cannot take one may still answer anyone, and the
 * verdict then warns if the line could pass twice.
 */
export async function askAsSubagent(
  { open }: Connection,
  subagent: HolaSender,
  hola: Hola,
  call: Call & { body: object },
): Promise<Verdict> {
  if (grantIn(subagent.delegation) !== undefined) {
    return withWarning(await open<Verdict>(call), hola, FIX_FOR_GRANT);
  }
  const request = { route: `${call.method} ${call.path}`, body: call.body };
  const prove = (url: string) => signSubagentProof(subagent, { ...request, url });
  try {
    return await open<Verdict>({ ...call, prove });
  } catch (refusal) {
    if (!(refusal instanceof IdclawError)) throw refusal;
    if (!Object.hasOwn(FIXES, refusal.code) && !PARENT_NOT_ADMITTED.includes(refusal.code))
      throw refusal;
    const verdict = await open<Verdict>(call).catch((error) => {
      throw isIdclawError(error, 'MISSING_TOKEN') ? refusal : error;
    });
    return withWarning(verdict, hola, FIXES[refusal.code]);
  }
}
