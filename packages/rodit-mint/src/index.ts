export type { SignedIdStore } from './signed-id-store.js';
