import type { CommandGroup } from '../../shell/command.js';

export const SUBAGENTS: CommandGroup = {
  title: 'Subagents',
  commands: {
    'delegate create': [
      'Let a subagent sign for you, or call some services',
      () => import('./delegate-create.js'),
    ],
    'delegate accept': [
      "Add a parent's record or grant to a subagent's own key",
      () => import('./delegate-accept.js'),
    ],
    'delegate list': ['List your subagents', () => import('./delegate-list.js')],
    'delegate renew': ["Delegate a subagent's key again", () => import('./delegate-renew.js')],
    'delegate revoke': [
      "End a subagent's records and grants",
      () => import('./delegate-revoke.js'),
    ],
  },
};
