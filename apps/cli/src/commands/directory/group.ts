import type { CommandGroup } from '../../shell/command.js';

export const DIRECTORY: CommandGroup = {
  title: 'Looking up',
  commands: {
    agents: ['List the passports in mint order', () => import('./agents.js')],
    show: ["Show a passport's public profile", () => import('./show.js')],
    'face decode': [
      "List an id's eleven traits, with no network",
      () => import('./face-decode.js'),
    ],
    'face encode': ['Make an id from traits, with no network', () => import('./face-encode.js')],
    'face draw': ["Print an id's portrait as SVG, with no network", () => import('./face-draw.js')],
    'did resolve': ["Print a passport's DID document", () => import('./did-resolve.js')],
  },
};
