import type { CommandGroup } from '../../shell/command.js';

export const TOOLS: CommandGroup = {
  title: 'For other programs',
  commands: {
    login: ['Log in and print the JWT, for curl', () => import('./login.js')],
  },
};
