import { createHash } from 'node:crypto';
import { Point } from '@noble/ed25519';

const { n: ORDER, p: PRIME } = Point.CURVE();
const toNumber = (bytes: Uint8Array) => BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);
const toBytes = (number: bigint) =>
  Buffer.from(number.toString(16).padStart(64, '0'), 'hex').reverse();

const OF_ORDER_8 = Point.fromHex(
  '26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05',
);
const EIGHT = [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n];

/** `secret` times the base point, plus `torsion` times a point of order 8. */
interface Known {
  secret: bigint;
  torsion: bigint;
  bytes: Uint8Array;
}

function known(secret: bigint, torsion = 0n): Known {
  const point = Point.BASE.multiplyUnsafe(secret).add(OF_ORDER_8.multiplyUnsafe(torsion));
  return { secret, torsion, bytes: point.toBytes() };
}

/** Signs a message, chosen so that the equation of RFC 8032 holds exactly, or only times 8. */
function signed(key: Known, r: Known, isExact = true) {
  for (let count = 0; ; count++) {
    const message = Buffer.from(`message ${count}`);
    const hash = createHash('sha512').update(r.bytes).update(key.bytes).update(message);
    const k = toNumber(hash.digest()) % ORDER;
    if (((r.torsion + k * key.torsion) % 8n === 0n) !== isExact) continue;
    const signature = [...r.bytes, ...toBytes((r.secret + k * key.secret) % ORDER)];
    return { signature, message: [...message], key: [...key.bytes] };
  }
}

const SIGN = 2n ** 255n;
const respelt = (torsion: bigint, number: bigint) => ({
  ...known(0n, torsion),
  bytes: toBytes(number),
});
/** The eight points of small order, and their six other spellings. */
const SMALL = [
  ...EIGHT.map((torsion) => known(0n, torsion)),
  respelt(0n, SIGN + 1n),
  respelt(0n, PRIME + 1n),
  respelt(0n, SIGN + PRIME + 1n),
  respelt(2n, PRIME),
  respelt(6n, SIGN + PRIME),
  respelt(4n, SIGN + PRIME - 1n),
];

const [KEY, R] = [known(77n), known(99n)];
const plain = signed(KEY, R);
const s = toNumber(Uint8Array.from(plain.signature.slice(32)));
const withS = (value: bigint) => ({ ...plain, signature: [...R.bytes, ...toBytes(value)] });

const valid = (name: string, parts: typeof plain) => ({ name, ...parts, isValid: true });
const invalid = (name: string, parts: typeof plain) => ({ name, ...parts, isValid: false });

/** The cases on which Ed25519 libraries differ. Plain arrays, so that a browser can be sent them. */
export const ED25519_VECTORS = [
  valid('a plain signature', plain),
  invalid('another message', { ...plain, message: [1] }),
  invalid("the key's negative", { ...plain, key: [...toBytes(toNumber(KEY.bytes) ^ SIGN)] }),
  invalid('a key that is no point', { ...plain, key: [...toBytes(2n)] }),
  invalid('a key that is not reduced', { ...plain, key: [...toBytes(PRIME + 3n)] }),
  invalid('a long key', { ...plain, key: [...plain.key, 0] }),
  invalid('a long signature', { ...plain, signature: [...plain.signature, 0] }),
  invalid('a short signature', { ...plain, signature: plain.signature.slice(0, 63) }),
  invalid('an S of 0', withS(0n)),
  invalid('an S that is not reduced', withS(s + ORDER)),
  invalid('an S with its top bit set', withS(s + 8n * ORDER)),
  ...SMALL.flatMap((point, index) => [
    invalid(`small-order key ${index}`, signed(point, R)),
    invalid(`small-order R ${index}`, signed(known(77n, 1n), point)),
  ]),
  ...EIGHT.slice(1).flatMap((torsion) => [
    valid(`mixed-order key ${torsion}, exact`, signed(known(77n, torsion), R)),
    valid(`mixed-order R ${torsion}, exact`, signed(known(77n, 1n), known(99n, torsion))),
    invalid(`mixed-order key ${torsion}, only times 8`, signed(known(77n, torsion), R, false)),
    invalid(`mixed-order R ${torsion}, only times 8`, signed(KEY, known(99n, torsion), false)),
  ]),
];
