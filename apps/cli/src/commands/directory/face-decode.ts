import { decodeFace } from '@idclaw/facial-tokenid';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { bad, columns } from '../../shell/output.js';
import { ID_ARGUMENT } from './describe-face.js';

export const command: Command<object> = {
  details: 'It exits with 1 if the id does not encode a face, or its checksum is wrong.',
  arguments: ID_ARGUMENT,
  examples: ['idclaw face decode scout'],
  async run(shell, _options, id: string) {
    const tokenId = await passportIdOf(shell, id);
    const face = decodeFace(tokenId);
    const json = { tokenId, face };
    if (!face) return { json, lines: [bad(`${tokenId} does not encode a face.`)], refused: true };

    const { categories, generation, checksumValid } = face;
    const traits = Object.entries(categories).map(([name, { letter, value }]) => [
      letter,
      name,
      value,
    ]);
    const closing = `Generation ${generation}. The checksum is ${checksumValid ? 'right' : 'wrong'}.`;
    const lines = [...columns(traits), checksumValid ? closing : bad(closing)];
    return { json, lines, refused: !checksumValid };
  },
};
