import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { expandHome } from '@idclaw/near-keys/files';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';

const MAX_LENGTH = 50;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** A name that is safe in every file system and shell: "Zoë Li" gives `zoe-li`. */
export function keyNameFor(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = (plain.slice(0, MAX_LENGTH).match(/[a-z0-9]+/g) ?? []).join('-');
  const losesLetters = /[^\P{L}a-z]/u.test(plain);
  if (words && !losesLetters && !WINDOWS_DEVICE.test(words)) return words;
  const digest = createHash('sha256').update(name.normalize()).digest('hex');
  return `${words || 'agent'}-${digest.slice(0, 6)}`;
}

/** Where a key goes that the user has named, and what to pass to `--as` for it. */
export function placeOfKey(shell: Shell, typed: string): { name: string; path: string } {
  const text = expandHome(typed.trim());
  if (!text) throw usageError("A key's name cannot be empty.");
  if (!existsSync(keyPath(shell, text))) refuseKeyAsName(text);
  const isUsable = keyPath(shell, text) === text || /^\w[\w.-]{0,63}$/.test(text);
  const name = isUsable ? text : keyNameFor(text);
  return { name, path: keyPath(shell, name) };
}
