import { createFetch } from '@idclaw/network';
import type { Settings } from '../settings/definitions.js';
import { type Environment, readSettings } from '../settings/read-settings.js';
import { checkClock } from './check-clock.js';
import { checkExpiries } from './check-expiries.js';
import { checkKeys } from './check-keys.js';
import { checkMinting } from './check-minting.js';
import { checkOAuth } from './check-oauth.js';
import { checkPassport } from './check-passport.js';
import { checkRegistry } from './check-registry.js';
import { checkSettings } from './check-settings.js';
import { checkStore } from './check-store.js';
import { type Finding, findingsOf } from './finding.js';

/** Checks all that a server with these settings would need. It makes no folder, key or ledger. */
export async function examine(environment: Environment): Promise<Finding[]> {
  let settings: Settings;
  try {
    settings = readSettings(environment);
  } catch (error) {
    const fix = 'Change it in the environment or in .env. The other checks need the settings.';
    return [findingsOf('settings').failed(error, fix)];
  }
  const [keys, chain, store] = await Promise.all([
    checkKeys(settings),
    checkRegistry(settings, createFetch(environment)),
    checkStore(settings),
  ]);
  const passport = await checkPassport(settings, chain.registry, keys.credentials);
  const minting = await checkMinting(settings, chain.registry, keys.credentials);
  const expiries = await checkExpiries(settings, chain.registry);
  chain.close?.();
  const clock = checkClock(settings, chain.aheadMs);
  return [
    ...checkSettings(settings),
    ...keys.findings,
    ...chain.findings,
    ...minting,
    passport,
    ...expiries,
    clock,
    ...store,
    ...(await checkOAuth(settings)),
  ];
}
