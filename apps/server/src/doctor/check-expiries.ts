import { readdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import {
  allTokens,
  expiryNotice,
  LOCAL_CONTRACT_ID,
  passportHeldBy,
  type Registry,
} from '@idclaw/rodit-passport';
import type { Settings } from '../settings/definitions.js';
import { type Finding, findingsOf } from './finding.js';

const { warning } = findingsOf('passport');

const MOST_NAMED = 10;

/** A contract on NEAR has other people's passports too, so there only the folder's keys count. */
async function* ownPassports({ IDCLAW_DATA_DIR }: Settings, registry: Registry) {
  if (registry.contractId === LOCAL_CONTRACT_ID) return yield* allTokens(registry);
  const folder = resolve(IDCLAW_DATA_DIR, 'credentials');
  for (const name of await readdir(folder).catch(() => [])) {
    if (!name.endsWith('.json')) continue;
    const key = await readCredentialsFile(resolve(folder, name)).catch(() => undefined);
    const held = key && !key.delegation && (await passportHeldBy(registry, key));
    if (held) yield held;
  }
}

/** Warns of the agents' passports that end soon or have ended, the nearest end first. */
export async function checkExpiries(settings: Settings, registry?: Registry): Promise<Finding[]> {
  if (!registry) return [];
  const due = [];
  try {
    for await (const passport of ownPassports(settings, registry)) {
      const notice = expiryNotice(passport, registry);
      if (notice)
        due.push({ ...notice, distance: Math.abs(Number(passport.notAfter) - Date.now()) });
    }
  } catch (error) {
    return [warning(error, "The agents' end dates could not be read. Try again.")];
  }
  due.sort((a, b) => a.distance - b.distance);
  const named = due.slice(0, MOST_NAMED).map(({ message, fix }) => warning(message, fix));
  const rest = `${due.length - MOST_NAMED} more have expired, or will within 30 days.`;
  return due.length > MOST_NAMED ? [...named, warning(rest, '"idclaw agents" lists them.')] : named;
}
