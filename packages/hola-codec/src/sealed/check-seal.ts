import { isJsonObject } from '@idclaw/error-envelope';
import { ANYONE } from '../line/format.js';
import { type Hola, parseHola } from '../line/parse-hola.js';
import { SCHEMA, type SealedMessage, sealOf } from './envelope.js';
import { sealError } from './exact-json.js';

function idIn(party: unknown): string | undefined {
  return isJsonObject(party) && typeof party.tokenId === 'string'
    ? party.tokenId.toUpperCase()
    : undefined;
}

function checkParties({ from, to }: Record<string, unknown>, hola: Hola): void {
  if (idIn(from) !== hola.tokenId.toUpperCase()) {
    throw sealError('sender_mismatch', 'The envelope\'s "from" is not the sender of its line.');
  }
  if ((to === undefined ? ANYONE : idIn(to)) !== hola.recipient) {
    throw sealError('recipient_mismatch', 'The envelope\'s "to" is not the recipient of its line.');
  }
}

export async function checkSeal(
  { hola: line, ...content }: Record<string, unknown>,
  { allowUnbound = false },
): Promise<{ envelope: SealedMessage; bound: boolean }> {
  if (content.schema !== SCHEMA || typeof line !== 'string' || !isJsonObject(content.task)) {
    throw sealError(
      'not_an_envelope',
      `A sealed message has the schema ${SCHEMA}, a "hola" and a "task".`,
    );
  }
  const hola = parseHola(line);
  const { canonical, nonce } = sealOf(content);
  const bound = nonce === hola.nonce;
  if (!bound && !allowUnbound) {
    throw sealError(
      'seal_mismatch',
      'The message was changed after it was sealed, or was never sealed.',
    );
  }
  checkParties(content, hola);
  return { envelope: { ...JSON.parse(canonical), hola: line }, bound };
}
