import { isJsonObject } from '@idclaw/error-envelope';
import { ANYONE } from '../line/format.js';
import { type Hola, parseHola } from '../line/parse-hola.js';
import { isContentSigned } from './content-signature.js';
import { withDamageNamed } from './damage.js';
import { SCHEMA, type SealedMessage, sealOf } from './envelope.js';
import { sealError } from './exact-json.js';
import type { EnvelopeSearch } from './find-envelope.js';

type Content = Record<string, unknown>;

function idIn(party: unknown): string | undefined {
  return isJsonObject(party) && typeof party.tokenId === 'string'
    ? party.tokenId.toUpperCase()
    : undefined;
}

function checkSender({ from }: Content, { tokenId }: Hola): void {
  if (idIn(from) === tokenId.toUpperCase()) return;
  throw sealError('sender_mismatch', 'The envelope\'s "from" is not the sender of its line.');
}

/** Other clients' `to` is only a delivery address, so there the line's recipient takes its place. */
function recipientIn({ to }: Content, { recipient }: Hola, bound: boolean): unknown {
  const named = idIn(to);
  if ((to === undefined ? ANYONE : named) === recipient) return to;
  if (bound || (named !== undefined && recipient !== ANYONE)) {
    throw sealError('recipient_mismatch', 'The envelope\'s "to" is not the recipient of its line.');
  }
  const tokenId = recipient === ANYONE ? ANYONE : recipient.toLowerCase();
  return { ...(isJsonObject(to) && to), tokenId };
}

function checkContentSignature(content: Content, hola: Hola, isRequired = false): void {
  if (content.contentSignature === undefined) {
    if (!isRequired) return;
    const message = 'The message has no content signature. Ask its sender to seal it with one.';
    throw sealError('content_signature_missing', message);
  }
  if (isContentSigned(content, hola)) return;
  const message = "The content signature is not one over this message by its line's key.";
  throw sealError('content_signature_invalid', message);
}

/** Makes every check on an envelope that needs no registry and no store. */
export function checkSeal(
  search: EnvelopeSearch,
  demands: { allowUnbound?: boolean; requireContentSignature?: boolean },
): { envelope: SealedMessage; bound: boolean } {
  if (!search.found) throw search.error;
  const { hola: line, ...content } = search.found;
  if (content.schema !== SCHEMA || typeof line !== 'string' || !isJsonObject(content.task)) {
    const message = `A sealed message has the schema ${SCHEMA}, a "hola" and a "task".`;
    throw sealError('not_an_envelope', message);
  }
  const hola = parseHola(line);
  const { canonical, nonce } = sealOf(content);
  const bound = nonce === hola.nonce;
  if (!bound && !demands.allowUnbound) {
    const message = 'The message was changed after it was sealed, or was never sealed.';
    throw (
      withDamageNamed('seal_mismatch', message, search.text) ?? sealError('seal_mismatch', message)
    );
  }
  checkSender(content, hola);
  const to = recipientIn(content, hola, bound);
  checkContentSignature(content, hola, demands.requireContentSignature);
  const envelope = { ...JSON.parse(canonical), hola: line };
  return { envelope: to === content.to ? envelope : { ...envelope, to }, bound };
}
