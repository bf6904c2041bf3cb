const POOL_BYTES = 16_384;
const MOST_BYTES_A_UNIT = 3;

const utf8 = /* @__PURE__ */ new TextEncoder();
let free = /* @__PURE__ */ new Uint8Array(0);

/**
 * Encodes into a part of a larger buffer, since allocating one for each line is slow. No part is
 * used twice. The result's `buffer` holds other texts too, so it is not for a caller's code.
 */
export function pooledUtf8(text: string): Uint8Array {
  const most = MOST_BYTES_A_UNIT * text.length;
  if (free.length < most) free = new Uint8Array(Math.max(POOL_BYTES, most));
  const { written } = utf8.encodeInto(text, free);
  const bytes = free.subarray(0, written);
  free = free.subarray(written);
  return bytes;
}
