import { openingFor, openStore, STATE_FILE } from '@idclaw/state-store/data-folder';
import { causesOf, type Logger } from '../observe/logger.js';
import type { Settings } from '../settings/definitions.js';
import { storePlace } from '../settings/store-place.js';

const LOSS =
  'lost its data. Sessions have ended, and earlier lines, logins and delegations are refused. Servers put back the suspensions that they know: check "idclaw suspensions" for any that are missing.';

/** On NEAR with Redis, a server has no data folder. */
export const keepsFiles = ({ NEAR_CONTRACT_ID, REDIS_URL }: Settings) =>
  !NEAR_CONTRACT_ID || !REDIS_URL;

export async function openServerStore(settings: Settings, log: Logger) {
  const place = storePlace((name) => settings[name]);
  return openStore(place, {
    ...openingFor(place, { needsFolder: keepsFiles(settings) }),
    onFault: (error) => log.warn({ causes: causesOf(error) }, 'store fault'),
    onMemoryLoss: () => log.error(`${place.redis ? 'Redis' : STATE_FILE} ${LOSS}`),
  });
}
