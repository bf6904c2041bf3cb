import type { PassportState, PublicProfile } from '@idclaw/rodit-passport';
import { html } from './html.js';

const BADGES: Record<PassportState, [label: string, look: string, meaning: string]> = {
  active: ['Active', 'good', ''],
  suspended: ['Suspended', 'bad', 'An administrator has suspended this passport.'],
  expired: ['Expired', 'caution', 'This passport is past its end date.'],
  'not-yet-valid': ['Not yet valid', 'caution', "This passport's start date is still to come."],
  revoked: ['Revoked', 'bad', "This passport is revoked in its issuer's DNS."],
  untrusted: ['Untrusted', 'bad', 'No issuer of this server signed this passport.'],
  invalid: ['Invalid', 'bad', "This passport's dates or metadata cannot be read."],
  unknown: ['Unknown', '', "This passport's state cannot be checked at the moment."],
};

export function stateBadge(state: PassportState) {
  const [label, look] = BADGES[state];
  return html`<span class="badge ${look}">${label}</span>`;
}

export const meaningOf = (state: PassportState) => BADGES[state][2];

export function endOf({ notAfter }: PublicProfile): string {
  if (notAfter === null) return 'No end date';
  return notAfter === 'unreadable' ? 'Unreadable end date' : `Until ${notAfter.slice(0, 10)}`;
}
