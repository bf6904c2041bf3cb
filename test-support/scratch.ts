import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A fresh folder that is removed when the test run ends. */
export function scratchFolder() {
  const parent = process.env.IDCLAW_TEST_SCRATCH ?? tmpdir();
  return mkdtempSync(join(parent, 'idclaw-'));
}

/** vitest's global set-up: gives every test one parent folder, and removes it after the run. */
export function setup() {
  const parent = mkdtempSync(join(tmpdir(), 'idclaw-tests-'));
  process.env.IDCLAW_TEST_SCRATCH = parent;
  return () => rmSync(parent, { recursive: true, force: true });
}
