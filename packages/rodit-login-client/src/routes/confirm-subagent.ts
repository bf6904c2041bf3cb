import { delegationFor, type Hola, type SignerAuthorization } from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import { invalidReply } from '../reply.js';
import { overruled, type Verdict } from './verdict.js';

const NO_RECORD = "Pass the subagent's record with its line, or have it send a sealed message.";
const NO_LOGIN = "Verify with a passport's credentials, or against the registry itself.";
const BAD_RECORD = "Ask for a record that the passport's current owner signed for this id and key.";

const STATE_UNKNOWN = {
  code: 'DELEGATION_STATE_UNKNOWN',
  message: 'This server keeps no expiries or revocations, so this delegation may have ended.',
} as const;

/** Under the policy `warn`, a server passes a missing record by choice, and says so. */
export function hasJudgedDelegation({ delegation, warnings }: Verdict): boolean {
  const isWarned = warnings.some((warning) => warning?.code === 'DELEGATION_UNVERIFIED');
  return delegation?.status === 'valid' || (delegation?.status === 'missing' && isWarned);
}

/** Settles a subagent's line that a server has passed on the word of the key inside it alone. */
export async function confirmSubagent(
  { canLogIn, withBearer }: Connection,
  passed: Verdict,
  hola: Hola,
  presented: unknown,
): Promise<Verdict> {
  const refused = (status: 'missing' | 'invalid', hint: string) =>
    overruled(
      { ...passed, delegation: { status } },
      {
        reasonCode: 'public_key_unavailable',
        description:
          'The server checked no delegation, and nothing else shows that the passport authorised this key.',
        hint,
      },
    );
  if (presented === undefined || presented === null) return refused('missing', NO_RECORD);
  const body = delegationFor(hola, presented);
  if (!body) return refused('invalid', BAD_RECORD);
  if (!canLogIn) return refused('missing', NO_LOGIN);

  const call = { method: 'POST', path: '/api/isauthorizedsigner', body };
  const { authorized } = await withBearer<SignerAuthorization>(call);
  if (typeof authorized !== 'boolean') {
    throw invalidReply("The server's reply is no verdict on this delegation.");
  }
  if (!authorized) return refused('invalid', BAD_RECORD);
  const warnings = [...passed.warnings, STATE_UNKNOWN];
  return { ...passed, delegation: { status: 'valid' }, warnings };
}
