export { copyDatabase } from './sqlite/copy-database.js';
export { type FolderLock, lockFolder, tryLockFile } from './sqlite/lock-folder.js';
export { openSqliteStore, type SqliteStoreOptions } from './sqlite/sqlite-store.js';
