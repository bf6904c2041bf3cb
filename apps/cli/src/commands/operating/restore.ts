import { resolve } from 'node:path';
import { holdInvitations } from '@idclaw/local-registry';
import { restoreDataFolder } from '@idclaw/state-store/data-folder';
import type { Command } from '../../shell/command.js';
import { good, warning } from '../../shell/output.js';
import { auditAct } from './audit-act.js';

export const command: Command<object> = {
  details:
    'IDCLAW_DATA_DIR must be new or empty. Sessions end and delegations must be renewed, because the backup lacks later revocations.',
  arguments: { '<folder>': 'a folder made by "idclaw backup"' },
  examples: ['idclaw restore backups/monday'],
  usesServerSettings: true,
  async run(shell, _options, source: string) {
    const dataDir = resolve(shell.setting('IDCLAW_DATA_DIR'));
    const folder = resolve(source);
    const heldInvitations: string[] = [];
    const { parts, hasState } = await restoreDataFolder(folder, dataDir, (copy) =>
      heldInvitations.push(...holdInvitations(copy)),
    );
    await auditAct(shell, 'restore', { folder });
    const usesRedis = shell.setting('REDIS_URL') !== undefined;
    const warnings = [
      heldInvitations.length > 0 &&
        'Unused invitations are on hold. See "idclaw invite list" and "idclaw invite reopen".',
      usesRedis && 'The state in Redis is unchanged, and its sessions continue.',
      'On the local registry, a passport revoked or a key replaced after this backup works again.',
      usesRedis
        ? 'If Redis has lost its data, a passport suspended after this backup is active again.'
        : 'A passport suspended after this backup is active again.',
    ].filter((text) => text !== false);
    shell.tell(...warnings.map(warning));
    const lines = [good(`Restored ${parts.join(', ')} to ${dataDir}.`)];
    const consequences =
      'Its sessions have ended, lines and logins are refused for 30 s, and holders must renew their delegations.';
    return {
      json: { dataDir, folder, parts, heldInvitations, warnings },
      lines: hasState && !usesRedis ? [...lines, consequences] : lines,
    };
  },
};
