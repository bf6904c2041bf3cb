import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { STATE_FILE } from '@idclaw/state-store/data-folder';
import type { Settings } from '../settings/definitions.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, failed, skipped } = findingsOf('clock');

/** A line or a login may be dated this far ahead. */
const TOLERANCE_MS = 30_000;
const NOTICE_MS = 10_000;
const FIX = 'Keep it in time with NTP, for example: timedatectl set-ntp true';

const seconds = (milliseconds: number) => `${Math.round(Math.abs(milliseconds) / 1000)} s`;

/** With no other clock to ask, a file written in the future still shows that this one went back. */
function checkAgainstFiles({ IDCLAW_DATA_DIR }: Settings): Finding {
  const written = [STATE_FILE, 'registry.sqlite']
    .map((name) => resolve(IDCLAW_DATA_DIR, name))
    .filter(existsSync)
    .map((path) => statSync(path).mtimeMs);
  const behindMs = Math.max(0, ...written) - Date.now();
  return behindMs > TOLERANCE_MS
    ? failed(`The clock is ${seconds(behindMs)} behind the data folder's last write.`, FIX)
    : skipped(`It is ${new Date().toISOString()} here, with no other clock to compare.`);
}

export function checkClock(settings: Settings, aheadMs: number | undefined): Finding {
  if (aheadMs === undefined) return checkAgainstFiles(settings);
  const gap = Math.abs(aheadMs);
  if (gap <= NOTICE_MS) return ok("The clock agrees with the registry's.");
  const message = `The clock is ${seconds(gap)} ${aheadMs > 0 ? 'ahead of' : 'behind'} the registry's.`;
  return (gap > TOLERANCE_MS ? failed : warning)(message, FIX);
}
