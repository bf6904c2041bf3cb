import { findPassportId } from '@idclaw/agent/key-files';
import type { Shell } from '../shell/command.js';
import { senderOf } from './sender.js';

export const passportIdOf = (shell: Shell, text: string) =>
  findPassportId(text, shell.setting('IDCLAW_DATA_DIR'), (key) => senderOf(shell, key));

export const TO_OPTION = {
  '--to <id>': "the recipient: a passport id or a key's name (default: anyone)",
};

export async function recipientOf(shell: Shell, text: string | undefined) {
  if (text === undefined) return undefined;
  return /^mundo$/i.test(text.trim()) ? 'MUNDO' : passportIdOf(shell, text);
}
