import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isIdclawError } from '@idclaw/error-envelope';
import {
  historyOf,
  openingFor,
  openStore,
  STATE_FILE,
  type StorePlace,
} from '@idclaw/state-store/data-folder';
import type { Settings } from '../settings/definitions.js';
import { storePlace } from '../settings/store-place.js';
import { keepsFiles } from '../wiring/store.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, failed } = findingsOf('store');

function checkFolder(folder: string): Finding | undefined {
  let nearest = folder;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  try {
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK | constants.X_OK);
    return undefined;
  } catch (error) {
    const message = `The data folder ${folder} cannot be written: ${(error as Error).message}.`;
    return failed(message, "Give it to the server's user, or set IDCLAW_DATA_DIR.");
  }
}

function mendFor(error: unknown, { REDIS_URL }: Settings): string {
  if (isIdclawError(error, 'STORE_UNUSABLE')) {
    return 'See "Upgrading" and "Backup and restore" in docs/deployment.md.';
  }
  return REDIS_URL
    ? 'Start Redis or give it room, and check REDIS_URL, REDIS_PREFIX and REDIS_CLUSTER.'
    : "Make room on the disk, and check the file's owner.";
}

/** It takes no receipt and upgrades nothing, because a server may be running on this store. */
async function tryStore(place: StorePlace, name: string): Promise<Finding[]> {
  const store = await openStore(place, { upgrade: false });
  try {
    await store.ping();
    const fix = 'Change it in redis.conf, or with CONFIG SET and CONFIG REWRITE.';
    const warnings = (await store.warnings()).map((text) => warning(text, fix));
    return [ok(`${name} is writable.`), ...warnings];
  } finally {
    await store.close();
  }
}

export async function checkStore(settings: Settings): Promise<Finding[]> {
  const folder = resolve(settings.IDCLAW_DATA_DIR);
  const file = join(folder, STATE_FILE);
  const folderFault = keepsFiles(settings) && checkFolder(folder);
  if (folderFault) return [folderFault];
  try {
    const place = storePlace((name) => settings[name]);
    openingFor(place, { needsFolder: keepsFiles(settings) });
    const { hasStateFile, lastKind, wasUsed } = historyOf(place);
    if (settings.REDIS_URL) return await tryStore(place, 'Redis');
    if (hasStateFile) return await tryStore(place, file);
    if (!lastKind && !wasUsed) return [ok(`The first start can make ${file}.`)];
    const message = `This folder was used, but has no ${STATE_FILE}. A start will count that as a loss.`;
    return [warning(message, 'Put the file back, or set REDIS_URL if the state is in Redis.')];
  } catch (error) {
    if (isIdclawError(error) && error.details?.reason === 'older-format') {
      return [warning(error, 'Take a backup first. See "Upgrading" in docs/deployment.md.')];
    }
    return [failed(error, mendFor(error, settings))];
  }
}
