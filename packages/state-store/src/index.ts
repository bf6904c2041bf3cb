export { type CopiedCounts, type CopyStateOptions, copyState } from './copy/copy-state.js';
export { declareLoss } from './copy/declare-loss.js';
export { createMemoryStore, type MemoryStoreOptions } from './memory/memory-store.js';
export type { RecordStore, RecordWrite } from './records.js';
export type { FullStateStore, Notices, StateStore } from './state-store.js';
