import type { CommandGroup } from '../../shell/command.js';

export const OPERATING: CommandGroup = {
  title: 'Running a server',
  commands: {
    serve: ['Run the server', () => import('./serve.js')],
    doctor: ["Check a server's setup, and suggest fixes", () => import('./doctor.js')],
    backup: ['Copy the data folder, even while a server runs', () => import('./backup.js')],
    restore: ['Restore the data folder from a backup', () => import('./restore.js')],
    'store migrate': [
      'Copy the state between SQLite and Redis',
      () => import('./store-migrate.js'),
    ],
    'oauth rotate-key': [
      'Change the key that signs access tokens',
      () => import('./oauth-rotate-key.js'),
    ],
    suspend: ['Refuse a passport until it is resumed, as an admin', () => import('./suspend.js')],
    resume: ['End a suspension, as an admin', () => import('./resume.js')],
    suspensions: ['List the suspensions, as an admin', () => import('./suspensions.js')],
    sessions: ['List, revoke or clean up sessions, as an admin', () => import('./sessions.js')],
    metrics: ["Show the server's counters, as an admin", () => import('./metrics.js')],
  },
};
