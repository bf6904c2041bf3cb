export { historyOf, openStore, STATE_FILE } from './wiring/store.js';
