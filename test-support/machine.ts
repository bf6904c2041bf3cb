import { join } from 'node:path';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { expect } from 'vitest';
import { runCli } from './cli.js';
import { PATIENT } from './fleet.js';
import { scratchFolder } from './scratch.js';

/** Runs commands with `--json` in a folder, as its only user would. */
export function machine(env = {}, cwd = scratchFolder()) {
  async function run(line, options = {}) {
    const settings = { ...PATIENT, ...env, ...options.env };
    const result = await runCli(`${line} --json`, { cwd, ...options, env: settings });
    return { ...result, json: JSON.parse(result.stdout) };
  }
  async function ok(line, options = {}) {
    const { code, json, stderr } = await run(line, options);
    expect(code, stderr).toBe(0);
    return json;
  }
  const dataDir = env.IDCLAW_DATA_DIR ?? join(cwd, '.idclaw');
  const fileOf = (name) => join(dataDir, 'credentials', `${name}.json`);
  return { cwd, run, ok, fileOf, key: (name) => readCredentialsFile(fileOf(name)) };
}

export const operatorOf = ({ url, dataDir }, env = {}) =>
  machine({ IDENTYCLAW_BASE_URL: url, IDCLAW_DATA_DIR: dataDir, ...env });
