import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { openSqliteStore } from '@idclaw/state-store/sqlite';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';

export const newPath = () => join(scratchFolder(), 'state.db');
export const newPrefix = () => `test[${randomUUID()}]*:`;

export function closedAfterTest(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

export const openSqlite = async (path = newPath(), options = {}) =>
  closedAfterTest(await openSqliteStore({ path, ...options }));
