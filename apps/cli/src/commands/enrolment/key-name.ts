import { existsSync } from 'node:fs';
import { keyNameFor } from '@idclaw/agent/key-files';
import { expandHome } from '@idclaw/near-keys/files';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';

/** Where a key goes that the user has named, and what to pass to `--as` for it. */
export function placeOfKey(shell: Shell, typed: string): { name: string; path: string } {
  const text = expandHome(typed.trim());
  if (!text) throw usageError("A key's name cannot be empty.");
  if (!existsSync(keyPath(shell, text))) refuseKeyAsName(text);
  const isUsable = keyPath(shell, text) === text || /^\w[\w.-]{0,63}$/.test(text);
  const name = isUsable ? text : keyNameFor(text);
  return { name, path: keyPath(shell, name) };
}
