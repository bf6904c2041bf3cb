import { existsSync } from 'node:fs';
import { parseDelegation } from '@idclaw/hola-codec';
import type { Shell } from '../shell/command.js';
import { existingKeyPath, keyPath, readKeyFile } from './key-files.js';
import { senderOf } from './sender.js';

/**
 * Reads a passport's id, its DID, or the name or path of a key file. A file wins over an id of the
 * same letters, and a subagent's stands for the passport that it acts for.
 */
export async function passportIdOf(shell: Shell, text: string): Promise<string> {
  const id = /^(?:did:rodit:)?([a-z]{12})$/i.exec(text.trim())?.[1];
  if (id && !existsSync(keyPath(shell, text))) return id.toLowerCase();
  const path = existingKeyPath(shell, text, 'A passport id has 12 letters, and ');
  const credentials = await readKeyFile(path);
  const { tokenId, delegation } = await senderOf(shell, credentials);
  return tokenId && !delegation ? tokenId : parseDelegation(delegation).tokenId;
}

export const TO_OPTION = {
  '--to <id>': "the recipient: a passport id or a key's name (default: anyone)",
};

export async function recipientOf(shell: Shell, text: string | undefined) {
  if (text === undefined) return undefined;
  return /^mundo$/i.test(text.trim()) ? 'MUNDO' : passportIdOf(shell, text);
}
