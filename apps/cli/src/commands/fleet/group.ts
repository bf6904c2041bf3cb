import type { CommandGroup } from '../../shell/command.js';

export const FLEET: CommandGroup = {
  title: 'Running a fleet on the local registry',
  commands: {
    invite: ['Invite an agent on another machine', () => import('./invite.js')],
    'invite list': ['List the unused invitations', () => import('./invite-list.js')],
    'invite withdraw': ['End an unused invitation', () => import('./invite-withdraw.js')],
    'invite reopen': ['Let an invitation work after a restore', () => import('./invite-reopen.js')],
    renew: ["Change a passport's end or its limits", () => import('./renew.js')],
    rename: ["Change a passport's name", () => import('./rename.js')],
  },
};
