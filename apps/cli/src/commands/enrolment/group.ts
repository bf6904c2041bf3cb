import type { CommandGroup } from '../../shell/command.js';

export const ENROLMENT: CommandGroup = {
  title: 'Keys and passports',
  commands: {
    enroll: ['Make a key and get it a passport', () => import('./enroll.js')],
    whoami: ["Show a key's account and passport", () => import('./whoami.js')],
    keygen: ['Make a key without a passport', () => import('./keygen.js')],
    'key rotate': ["Replace a passport's key", () => import('./key-rotate.js')],
    transfer: ['Give a passport to another account', () => import('./transfer.js')],
    fund: ['As the operator, send an account NEAR', () => import('./fund.js')],
    revoke: ['As the operator, end a passport permanently', () => import('./revoke.js')],
  },
};
