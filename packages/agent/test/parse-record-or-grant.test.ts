import { parseRecordOrGrant } from '@idclaw/agent';
import { signDelegation } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { expect, test } from 'vitest';

const [parent, worker] = [signerFromSeed(randomSeed()), signerFromSeed(randomSeed())];
const record = await signDelegation(
  { signer: parent, tokenId: 'cdcqsfbrsncj' },
  { delegateId: 'worker', publicKey: worker.publicKey },
);
const json = JSON.stringify(record, null, 2);
const GRANT = 'eyJhbGciOiJFZERTQSJ9.eyJzdWIiOiJ3b3JrZXIifQ.c2lnbmF0dXJl';

test.each([
  ['a record', json, record],
  ['a record in a code fence', `\`\`\`json\n${json}\n\`\`\`\n`, record],
  ['a key file with a record', JSON.stringify({ delegation: record }), record],
  ['a grant', GRANT, GRANT],
  ['a grant that mail wrapped', GRANT.replace(/.{20}/g, '$&\r\n'), GRANT],
  ['a key file with a grant', JSON.stringify({ delegation: { grant: GRANT } }), GRANT],
])('reads %s', (_, text, expected) => {
  expect(parseRecordOrGrant(text)).toEqual(expected);
});

test('refuses broken JSON without quoting it, since it may hold a key', () => {
  expect(() => parseRecordOrGrant('{"private_key": secret}')).toThrow(
    expect.objectContaining({
      code: 'INVALID_PARAMETER',
      message: expect.not.stringContaining('secret'),
    }),
  );
});
