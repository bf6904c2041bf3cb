import { IdclawError } from '@idclaw/error-envelope';
import { rotateKeyFile } from '@idclaw/rodit-oauth/files';
import { NO_SHARED_KEYS, oauthKeyFile, settingError } from '@idclaw/server/settings';
import { tryLockFile } from '@idclaw/state-store/sqlite';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';
import { requireDuration } from '../../shell/values.js';
import { auditAct } from './audit-act.js';

export const command: Command<{ after?: string; now?: boolean }> = {
  details:
    "Run it with the server's settings. Running servers publish the new key at once, sign with it later, and drop the old key when its tokens have expired. If there is no key file, it makes one.",
  options: {
    '--after <duration>': 'how long the new key is published before it signs (default: 2m)',
    '--now': 'for a leak: drop every old key at once, which ends the tokens that they signed',
  },
  examples: ['idclaw oauth rotate-key', 'idclaw oauth rotate-key --now'],
  usesServerSettings: true,
  async run(shell, { after, now }) {
    const { setting, onExit } = shell;
    if (now && after !== undefined) throw usageError('Give --after or --now, not both.');
    const leadMs = after === undefined ? undefined : requireDuration('--after', after);
    const file = oauthKeyFile({
      OAUTH_KEYS_FILE: setting('OAUTH_KEYS_FILE'),
      REDIS_URL: setting('REDIS_URL'),
      IDCLAW_DATA_DIR: setting('IDCLAW_DATA_DIR'),
    });
    if (!file) throw settingError(NO_SHARED_KEYS);
    const lock = tryLockFile(`${file}.lock`);
    if (!lock) throw new IdclawError('STORE_UNUSABLE', `Another command is changing ${file}.`);
    onExit(lock.release);

    const tokenTtlSeconds = setting('OAUTH_TOKEN_TTL_SECONDS');
    const rotation = await rotateKeyFile(file, { leadMs, immediately: now, tokenTtlSeconds });
    const { kid, signsFrom, oldKeysDroppedAt } = rotation;
    await auditAct(shell, 'oauth-rotate-key', { kid, signsFrom, oldKeysDroppedAt });
    const json = { file, ...rotation };
    if (!oldKeysDroppedAt) return { json, lines: [good(`Made ${file}, with key ${kid}.`)] };
    const lines = [
      good(`Added key ${kid} to ${file}.`),
      now
        ? 'It signs at once. The old keys are dropped: services refuse their tokens as soon as they fetch the keys again.'
        : `It signs from ${signsFrom}. The old key is dropped at ${oldKeysDroppedAt}.`,
    ];
    return { json, lines };
  },
};
