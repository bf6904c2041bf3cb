import { once } from 'node:events';
import { randomTokenId } from '@idclaw/facial-tokenid';
import { implicitAccountId, randomSeed } from '@idclaw/near-keys';
import type { Token } from '@idclaw/rodit-passport';
import { startStandInNear } from '../../../test-support/stand-in-near.js';

// A stand-in NEAR node in a process of its own, so that its heap is no burden on the load.
const [{ tokens, total, delayMs }] = (await once(process, 'message')) as [
  { tokens: Token[]; total: number; delayMs: number },
];
const near = await startStandInNear();
const ids = new Set(tokens.map(({ token_id }) => token_id));
for (const token of tokens) {
  near.addToken(token);
  near.setKeys(token.owner_id, [Buffer.from(token.owner_id, 'hex')]);
}
while (ids.size < total) {
  const token_id = randomTokenId();
  if (ids.has(token_id)) continue;
  ids.add(token_id);
  near.addToken({ ...tokens.at(-1), token_id, owner_id: implicitAccountId(randomSeed()) });
}
near.delay(delayMs);
process.on('message', () =>
  process.send?.({ requests: near.requests, roundTrips: near.roundTrips }),
);
process.on('disconnect', () => process.exit()).send?.(near.url);
