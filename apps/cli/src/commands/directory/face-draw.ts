import { drawFace } from '@idclaw/facial-tokenid';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { requireCount } from '../../shell/values.js';
import { ID_ARGUMENT } from './describe-face.js';

export const command: Command<{ size?: string }> = {
  arguments: ID_ARGUMENT,
  options: { '--size <pixels>': 'the width and height (default: 400)' },
  examples: ['idclaw face draw scout > scout.svg'],
  async run(shell, options, id: string) {
    const tokenId = await passportIdOf(shell, id);
    const size = options.size === undefined ? undefined : requireCount('--size', options.size);
    const svg = drawFace(tokenId, { size });
    return { json: { tokenId, svg }, lines: svg.split('\n') };
  },
};
