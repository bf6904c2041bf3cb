export { copyDatabase } from './sqlite/copy-database.js';
export { type FolderLock, lockFolder } from './sqlite/lock-folder.js';
export { openSqliteStore, type SqliteStoreOptions } from './sqlite/sqlite-store.js';
