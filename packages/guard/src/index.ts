export type { AuthInfo, Caller } from './caller.js';
export { createGuard, type Guard } from './create-guard.js';
export type { GuardOptions } from './options.js';
