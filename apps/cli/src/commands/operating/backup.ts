import { resolve } from 'node:path';
import { backUpDataFolder } from '@idclaw/state-store/data-folder';
import type { Command } from '../../shell/command.js';
import { good, warning } from '../../shell/output.js';
import { auditAct } from './audit-act.js';

export const command: Command<object> = {
  details:
    'It takes a consistent snapshot of each database. The copy includes private keys, so keep it private.',
  arguments: { '<folder>': 'a new or empty folder' },
  examples: ['idclaw backup backups/monday'],
  usesServerSettings: true,
  async run(shell, _options, target: string) {
    const dataDir = resolve(shell.setting('IDCLAW_DATA_DIR'));
    const folder = resolve(target);
    const parts = await backUpDataFolder(dataDir, folder);
    await auditAct(shell, 'backup', { folder });
    if (shell.setting('REDIS_URL')) {
      shell.tell(warning("The state in Redis is not in this copy. Back it up with Redis's tools."));
    }
    const lines = [good(`Copied ${parts.join(', ')} from ${dataDir} to ${folder}.`)];
    return { json: { dataDir, folder, parts }, lines };
  },
};
