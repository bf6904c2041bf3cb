import { parseIsoTime } from '@idclaw/rodit-passport';
import { DEFAULT_MAX_AGE_MS, describeAge, isFresh } from '../verify/freshness.js';
import type { HolaFault } from './fault.js';
import { type Fields, nameFields } from './fields.js';
import { ANYONE } from './format.js';
import { lintHola } from './parse-hola.js';

export interface ExplainedField {
  name: keyof Fields;
  /** The sender's own text, in upper case. */
  value: string;
  meaning: string;
  /** What is wrong with it, or would get the line refused. */
  problem: string | null;
}

export interface HolaExplanation {
  wellFormed: boolean;
  fault: HolaFault | null;
  /** Empty if the text does not fall into fields. */
  fields: ExplainedField[];
}

function meaningsOf({ recipient, delegateId }: Fields): Record<keyof Fields, string> {
  const isSubagent = delegateId !== undefined;
  return {
    prefix: 'Opens every line.',
    recipient: recipient === ANYONE ? 'Addressed to anyone.' : 'Whom the line is addressed to.',
    delegateId: 'The name that the subagent claims.',
    tokenId: `The passport that the sender claims to ${isSubagent ? 'act for' : 'hold'}.`,
    publicKey: "The subagent's key. It counts only with a delegation from that passport.",
    time: 'When the sender says that it signed.',
    nonce: 'Lets a verifier accept the line once only.',
    marker: 'A constant, the same for every server.',
    signature: `Claims to be Ed25519 by ${isSubagent ? 'that key' : "the passport's owner"}, over all before it.`,
    checksum: 'Catches copying mistakes. It proves nothing.',
  };
}

function problemsOf(fields: Fields, now: number): Partial<Record<keyof Fields, string | false>> {
  const signedAt = parseIsoTime(fields.time) ?? now;
  const lacksLength = (text: string, length: number) =>
    !new RegExp(`^[A-Z2-7]{${length}}=*$`).test(text);
  return {
    time:
      !isFresh(signedAt, now, DEFAULT_MAX_AGE_MS) && describeAge(signedAt, now, DEFAULT_MAX_AGE_MS),
    publicKey: lacksLength(fields.publicKey ?? '', 52) && 'A key is 52 characters of base32.',
    signature: lacksLength(fields.signature, 103) && 'A signature is 103 characters of base32.',
  };
}

/**
 * Explains a line field by field. It checks no signature and spends no nonce, so nothing that it
 * returns shows who sent the line.
 *
 * @example
 * for (const { name, value, problem } of explainHola(line).fields) console.log(name, value, problem);
 */
export function explainHola(
  line: string,
  { now = Date.now() }: { now?: number } = {},
): HolaExplanation {
  const fault = lintHola(line);
  const isSplittable = fault?.field !== 'line';
  const fields = isSplittable && nameFields(line.trim().toUpperCase().split('/'));
  if (!fields) return { wellFormed: false, fault, fields: [] };

  const meanings = meaningsOf(fields);
  const problems = problemsOf(fields, now);
  const explained = (Object.keys(fields) as (keyof Fields)[]).flatMap((name) => {
    const value = fields[name];
    const problem = fault?.field === name ? fault.message : problems[name] || null;
    return value === undefined ? [] : { name, value, meaning: meanings[name], problem };
  });
  return { wellFormed: !fault, fault, fields: explained };
}
