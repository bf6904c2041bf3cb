import { existsSync, statSync } from 'node:fs';
import { openKeyFile, openScopesFile } from '@idclaw/rodit-oauth/files';
import type { Settings } from '../settings/definitions.js';
import { NO_SHARED_KEYS, oauthKeyFile } from '../settings/oauth-key-file.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, failed, skipped } = findingsOf('oauth');

async function checkScopes(path: string): Promise<Finding> {
  try {
    const { resources } = await (await openScopesFile(path))();
    return ok(
      `${path} gives scopes at ${resources.length} resource${resources.length === 1 ? '' : 's'}.`,
    );
  } catch (error) {
    return failed(
      error,
      'Correct OAUTH_SCOPES_FILE. A running server keeps its last good version, but none will start.',
    );
  }
}

async function checkSigningKeys(settings: Settings): Promise<Finding> {
  const path = oauthKeyFile(settings);
  if (!path) return skipped(`OAuth is off. ${NO_SHARED_KEYS}`);
  if (!settings.REDIS_URL && !existsSync(path)) {
    return skipped(`The first OAuth request makes ${path}.`);
  }
  try {
    const { kid } = (await openKeyFile(path)()).signing(Date.now());
    const mode = statSync(path).mode & 0o777;
    if (process.platform === 'win32' || !(mode & 0o027))
      return ok(`${path} signs with key ${kid}.`);
    return failed(
      `${path} is open to other users (mode ${mode.toString(8)}).`,
      `chmod 600 ${path}`,
    );
  } catch (error) {
    return failed(error, 'Restore the file, or move it away and run: idclaw oauth rotate-key');
  }
}

export function checkOAuth(settings: Settings): Promise<Finding[]> {
  const scopes = settings.OAUTH_SCOPES_FILE ? [checkScopes(settings.OAUTH_SCOPES_FILE)] : [];
  return Promise.all([checkSigningKeys(settings), ...scopes]);
}
