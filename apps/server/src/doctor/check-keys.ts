import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Credentials } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import type { Settings } from '../settings/definitions.js';
import { readServerKey } from '../wiring/chain.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, failed, skipped } = findingsOf('key');

const LOCAL_KEYS = ['server', 'issuer', 'operator', 'admin'];

async function checkKeyFile(path: string): Promise<Finding> {
  try {
    await readCredentialsFile(path);
  } catch (error) {
    return failed(error, "Correct the path or the file's owner, or restore it from a backup.");
  }
  const mode = statSync(path).mode & 0o777;
  if (process.platform === 'win32' || !(mode & 0o077)) return ok(`${path} holds a valid key.`);
  return failed(`${path} is open to other users (mode ${mode.toString(8)}).`, `chmod 600 ${path}`);
}

/** Checks every key file that the server uses, and gives its own key if that can be read. */
export async function checkKeys(
  settings: Settings,
): Promise<{ findings: Finding[]; credentials?: Credentials }> {
  const isLocal = !settings.NEAR_CONTRACT_ID;
  const localPath = (name: string) =>
    resolve(settings.IDCLAW_DATA_DIR, 'credentials', `${name}.json`);
  const paths = [
    ...(isLocal
      ? LOCAL_KEYS.map(localPath).filter(existsSync)
      : [settings.NEAR_CREDENTIALS_FILE_PATH]),
    settings.ISSUER_CREDENTIALS_FILE_PATH,
    settings.SIGNPORTAL_CREDENTIALS_FILE_PATH,
  ].filter((path) => path !== undefined);
  const findings = await Promise.all([...new Set(paths)].map(checkKeyFile));
  if (isLocal && !existsSync(localPath('server'))) {
    return { findings: [skipped("The next start makes the server's key."), ...findings] };
  }

  const isEncoded = !isLocal && !settings.NEAR_CREDENTIALS_FILE_PATH;
  try {
    const reading = isLocal ? readCredentialsFile(localPath('server')) : readServerKey(settings);
    const credentials = await reading;
    if (isEncoded) findings.unshift(ok('NEAR_CREDENTIALS_JSON_B64 holds a valid key.'));
    return { findings, credentials };
  } catch (error) {
    if (isEncoded) findings.unshift(failed(error, 'Set it to the output of: base64 < server.json'));
    return { findings };
  }
}
