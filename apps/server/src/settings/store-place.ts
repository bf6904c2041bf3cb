import type { StorePlace } from '@idclaw/state-store/data-folder';
import type { Settings } from './definitions.js';

export function storePlace(
  setting: <Name extends keyof Settings>(name: Name) => Settings[Name],
): StorePlace {
  const [dataDir, url] = [setting('IDCLAW_DATA_DIR'), setting('REDIS_URL')];
  if (!url) return { dataDir };
  const redis = {
    url,
    prefix: setting('REDIS_PREFIX'),
    cluster: setting('REDIS_CLUSTER'),
    timeoutMs: setting('REDIS_TIMEOUT'),
  };
  return { dataDir, redis };
}
