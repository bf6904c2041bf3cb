export { backUpDataFolder, restoreDataFolder } from './data-folder/backup.js';
export { DIRECT_FILE, STATE_FILE } from './data-folder/files.js';
export { type Migration, migrateStore } from './data-folder/migrate-store.js';
export { historyOf, openingFor, openStore, type StorePlace } from './data-folder/open-store.js';
