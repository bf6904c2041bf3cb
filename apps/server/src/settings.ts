export { SETTINGS, type Settings } from './settings/definitions.js';
export { withEnvFile } from './settings/env-file.js';
export { NO_SHARED_KEYS, oauthKeyFile } from './settings/oauth-key-file.js';
export {
  type Environment,
  localUrl,
  readSetting,
  readSettings,
  settingError,
} from './settings/read-settings.js';
export { storePlace } from './settings/store-place.js';
