export type { AddressLimitStore } from './address-limit-store.js';
export type { Quota, Session, SessionStore, SessionUse } from './session-store.js';
