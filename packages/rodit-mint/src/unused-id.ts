import { IdclawError } from '@idclaw/error-envelope';
import { isMintableId, randomTokenId, type Traits } from '@idclaw/facial-tokenid';
import type { Registry } from '@idclaw/rodit-passport';

const MOST_DRAWS = 20;

export const idRefusal = (message: string, reason: 'invalid' | 'taken' | 'signed') =>
  new IdclawError('SIGNCLIENT_TOKEN_ID_INVALID', message, { details: { reason } });

export function requireMintableId(id: unknown): string {
  if (typeof id === 'string' && isMintableId(id)) return id;
  const wanted = '12 lower-case letters that encode a generation 3 face and its check letter';
  throw idRefusal(`A new passport's id must be ${wanted}.`, 'invalid');
}

export async function requireUnusedId(registry: Registry, given: unknown): Promise<string> {
  const id = requireMintableId(given);
  if (await registry.passport(id)) throw idRefusal(`The id ${id} is taken.`, 'taken');
  return id;
}

export async function drawUnusedId(registry: Registry, traits?: Traits): Promise<string> {
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const id = randomTokenId(traits);
    if (!(await registry.passport(id))) return id;
  }
  throw idRefusal('The ids with these traits are taken. Leave more traits open.', 'taken');
}
