import type { LazyAgent } from '@idclaw/agent';
import { IdclawError } from '@idclaw/error-envelope';
import { jsonSlip, unfenced } from '@idclaw/plain-text';
import { passportInput, verifyInput } from './inputs.js';
import { markedProfile, markedVerdict } from './self-declared.js';
import { tool } from './tool.js';

function recordIn(given: unknown): unknown {
  if (typeof given !== 'string') return given;
  try {
    return JSON.parse(unfenced(given));
  } catch {
    throw new IdclawError(
      'INVALID_PARAMETER',
      `"delegation" is not valid JSON.${given.trim() && jsonSlip(unfenced(given))}`,
    );
  }
}

export const verifyTool = (agent: Pick<LazyAgent, 'verify'>) =>
  tool('verify_hola', 'acts', verifyInput, async ({ hola, delegation, ...demands }) => {
    const options = { ...demands, delegation: recordIn(delegation), includeProfile: true };
    return markedVerdict(await agent.verify(hola, options));
  });

export const passportTool = (agent: Pick<LazyAgent, 'profile'>) =>
  tool('resolve_passport', 'reads', passportInput, async ({ tokenId }) =>
    // The id is the one that was asked for, whatever a server's reply calls it.
    markedProfile({ ...(await agent.profile(tokenId)), tokenId: tokenId.toLowerCase() }),
  );
