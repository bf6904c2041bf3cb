import type { CommandGroup } from '../../shell/command.js';

export const OPERATING: CommandGroup = {
  title: 'Running a server',
  commands: {
    serve: ['Run the server', () => import('./serve.js')],
    sessions: ['List, revoke or sweep sessions, as an admin', () => import('./sessions.js')],
    metrics: ["Show the server's counters, as an admin", () => import('./metrics.js')],
  },
};
