import type { Addressing } from './agent.js';

/** A mistake here would otherwise give a line that anyone may accept. */
export function recipientIn(addressing: Addressing): string | undefined {
  const isWellFormed =
    typeof addressing === 'object' && Object.keys(addressing).every((name) => name === 'to');
  const { to } = addressing;
  if (!isWellFormed || (to !== undefined && (typeof to !== 'string' || !to.trim()))) {
    throw new TypeError('Name the recipient as { to: passportId }, or leave it out for anyone.');
  }
  return to?.trim().replace(/^did:rodit:/i, '');
}
