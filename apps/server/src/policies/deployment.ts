import type { Settings } from '../settings/definitions.js';

/** What the built-in policies are written from. */
export interface Deployment {
  settings: Settings;
  url: string;
  registry: { contractId: string };
  /** Present if the passports are in the server's own registry. */
  local?: object;
}
