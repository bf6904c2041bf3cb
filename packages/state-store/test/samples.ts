export const NOW = Date.now();
export const HOUR = 3_600_000;
export const UNAVAILABLE = { code: 'SERVICE_UNAVAILABLE' };
export const SCOPE = { tokenId: 'abcdefghijkl', ownerId: 'owner.near' };
export const ODD_TEXTS = [
  '',
  ' ',
  'a\0b',
  'a\0c',
  `'"\\;--`,
  '{1}*[x]',
  'é😀\n',
  '__proto__',
  '12',
];

export const range = (length) => Array.from({ length }, (_, index) => index);

export const nonce = (key, changes = {}) => ({
  key,
  signedAt: NOW,
  now: NOW,
  keepUntil: NOW + HOUR,
  ...changes,
});

export const session = (serial, { tokenId = 'abcdefghijkl', ...changes } = {}) => ({
  id: `sess_${tokenId}_${String(serial).padStart(26, '0')}`,
  tokenId,
  ownerId: 'owner.near',
  publicKey: 'ab'.repeat(32),
  createdAt: NOW + serial,
  expiresAt: NOW + HOUR,
  lastAccessedAt: NOW + serial,
  ...changes,
});

export const entry = (delegateId, value, expected = null, maxEntries = 10_000) => ({
  delegateId,
  value,
  expected,
  maxEntries,
});

export const spendAll = (store, keys, changes = {}) =>
  Promise.all(keys.map((key) => store.nonces.spend(nonce(key, changes))));
