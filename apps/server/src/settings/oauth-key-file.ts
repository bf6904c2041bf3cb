import { resolve } from 'node:path';
import type { Settings } from './definitions.js';

export const NO_SHARED_KEYS =
  'Instances on Redis must share the key that signs access tokens. Set OAUTH_KEYS_FILE to one file for all of them, and make it with: idclaw oauth rotate-key';

/** Where the keys that sign access tokens are. Instances on Redis have no place of their own. */
export function oauthKeyFile(
  settings: Pick<Settings, 'OAUTH_KEYS_FILE' | 'REDIS_URL' | 'IDCLAW_DATA_DIR'>,
): string | undefined {
  if (settings.OAUTH_KEYS_FILE) return resolve(settings.OAUTH_KEYS_FILE);
  return settings.REDIS_URL ? undefined : resolve(settings.IDCLAW_DATA_DIR, 'oauth-keys.json');
}
