import { decodeFace, GENERATIONS, randomTokenId } from '@idclaw/facial-tokenid';
import type { Command } from '../../shell/command.js';
import { asUsage } from '../../shell/failure.js';
import { columns } from '../../shell/output.js';
import { requirePairs } from '../../shell/values.js';

function listTraits() {
  const traits = GENERATIONS[0].positions;
  const json = Object.fromEntries(traits.map(({ name, values }) => [name, values]));
  return { json, lines: columns(traits.map(({ name, values }) => [name, values.join(', ')])) };
}

export const command: Command<{ list?: boolean }> = {
  details: 'The traits that are not given are picked at random.',
  arguments: { '[traits...]': 'each as name=value' },
  options: { '--list': 'list the traits and their values' },
  examples: ['idclaw face encode hair_color=red-hair eyes=round-eyes'],
  async run(_shell, { list }, pairs: string[]) {
    if (list) return listTraits();
    const tokenId = asUsage(() => randomTokenId(requirePairs(pairs, 'hair_color=red-hair')));
    return { json: { tokenId, face: decodeFace(tokenId) }, lines: [tokenId] };
  },
};
