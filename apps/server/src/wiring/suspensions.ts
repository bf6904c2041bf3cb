import { resolve } from 'node:path';
import type { AuditLog } from '@idclaw/audit-log';
import type { FullStateStore } from '@idclaw/state-store';
import { openSuspensions, SUSPENSIONS_FILE } from '@idclaw/state-store/suspensions';
import { causesOf, type Logger } from '../observe/logger.js';
import type { Settings } from '../settings/definitions.js';

/** Even a server that needs no data folder makes one for the copy, once it knows a suspension. */
export function openServerSuspensions(
  settings: Settings,
  { store, log, audit }: { store: FullStateStore; log: Logger; audit?: AuditLog },
) {
  return openSuspensions(store, {
    copyFile: resolve(settings.IDCLAW_DATA_DIR, SUSPENSIONS_FILE),
    onRestored(tokenIds) {
      log.warn(
        { tokenIds },
        "the store had lost suspensions, and got them from this server's copy",
      );
      audit?.record({ event: 'suspensions_restored', tokenIds });
    },
    onFault: (error) =>
      log.error(
        { causes: causesOf(error) },
        'the copy of the suspensions cannot be written to IDCLAW_DATA_DIR',
      ),
  });
}
