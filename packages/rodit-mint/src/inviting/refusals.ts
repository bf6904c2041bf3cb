import { IdclawError } from '@idclaw/error-envelope';

const MESSAGES = {
  unknown: 'This server knows no such invitation. Ask the operator for a new one.',
  used: 'The invitation has been used. If not by you, tell the operator.',
  expired: 'The invitation has expired. Ask the operator for a new one.',
  withdrawn: 'The invitation was withdrawn. Ask the operator for a new one.',
  held: 'The invitation is on hold since a restore. Ask the operator to reopen it.',
};

export const invitationRefusal = (reason: keyof typeof MESSAGES) =>
  new IdclawError('INVITATION_INVALID', MESSAGES[reason], { details: { reason } });
