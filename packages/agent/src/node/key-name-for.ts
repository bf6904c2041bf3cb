import { createHash } from 'node:crypto';

const MAX_LENGTH = 50;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/**
 * Turns an agent's name into a name for its key that is safe in every file system and shell.
 *
 * @example
 * keyNameFor('Zoë Li'); // 'zoe-li'
 */
export function keyNameFor(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = (plain.slice(0, MAX_LENGTH).match(/[a-z0-9]+/g) ?? []).join('-');
  const losesLetters = /[^\P{L}a-z]/u.test(plain);
  if (words && !losesLetters && !WINDOWS_DEVICE.test(words)) return words;
  const digest = createHash('sha256').update(name.normalize()).digest('hex');
  return `${words || 'agent'}-${digest.slice(0, 6)}`;
}
