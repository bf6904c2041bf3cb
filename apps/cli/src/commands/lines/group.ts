import type { CommandGroup } from '../../shell/command.js';

export const LINES: CommandGroup = {
  title: 'Lines and sealed messages',
  commands: {
    'hola sign': ['Sign a HOLA line, with no network', () => import('./hola-sign.js')],
    'hola verify': ["Verify a peer's line, and show who sent it", () => import('./hola-verify.js')],
    'hola inspect': [
      'Explain a line field by field, with no network',
      () => import('./hola-inspect.js'),
    ],
    'hola test': ['Have the server test a line of your own', () => import('./hola-test.js')],
    'hola drop': ['Leave a line on the server for a peer', () => import('./hola-drop.js')],
    'hola take': ['Take a line that a peer left, and verify it', () => import('./hola-take.js')],
    seal: ['Sign a JSON task so that it cannot be changed', () => import('./seal.js')],
    open: ['Verify a sealed message, and print its task', () => import('./open.js')],
  },
};
