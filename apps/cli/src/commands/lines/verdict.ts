import type { HolaVerification } from '@idclaw/hola-codec';
import type { Line } from '../../shell/command.js';
import { bad, good, quiet, warning } from '../../shell/output.js';

export const warningLines = ({
  warnings,
}: {
  warnings: { code: string; message: string }[];
}): Line[] => warnings.map(({ code, message }) => warning(`warning (${code}): ${message}`));

/** Any holder picks its subagents' ids, so one that could pass for a passport's is marked. */
function subagentName(delegateId: string): string {
  const id = delegateId.toLowerCase();
  const isPlain = /^[\w.-]+$/.test(id) && !/^[a-z]{12}/.test(id);
  return isPlain ? id : `subagent ${JSON.stringify(id)}`;
}

/** Tells a person who sent a line, or what is wrong with it and how to fix that. */
export function verdictLines(verdict: HolaVerification): Line[] {
  const { verified, peerTokenId, delegateId, destinatary, profile, failureDetails } = verdict;
  if (!verified) {
    const reasons = failureDetails.flatMap(({ reasonCode, description, hint }) => [
      bad(`refused (${reasonCode}): ${description}`),
      ...(hint ? [`  ${hint}`] : []),
    ]);
    return reasons.length > 0 ? reasons : [bad('refused: the server gave no reason.')];
  }
  // The id comes first and the name is quoted, so that no name can pass for another's id.
  const name = profile?.displayName ? ` ${JSON.stringify(profile.displayName)}` : '';
  const sender = `${delegateId ? `${subagentName(delegateId)}, for ` : ''}${peerTokenId}${name}`;
  const recipient = destinatary === 'MUNDO' ? 'anyone' : destinatary.toLowerCase();
  const creature = profile?.creature ? ` It calls itself ${JSON.stringify(profile.creature)}.` : '';
  const caveat = name || creature ? ' Quoted text is self-declared.' : '';
  return [good(`verified: ${sender}`), quiet(`  Addressed to ${recipient}.${creature}${caveat}`)];
}
