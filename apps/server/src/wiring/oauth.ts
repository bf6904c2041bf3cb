import { IdclawError } from '@idclaw/error-envelope';
import { createIssuer, type Issuer } from '@idclaw/rodit-oauth';
import { openKeyFile, openScopesFile } from '@idclaw/rodit-oauth/files';
import { causesOf } from '../observe/logger.js';
import { NO_SHARED_KEYS, oauthKeyFile } from '../settings/oauth-key-file.js';
import { settingError } from '../settings/read-settings.js';
import type { Services } from './services.js';

const BAD_KEYS = 'The file that OAUTH_KEYS_FILE names cannot be used. "idclaw doctor" says why.';

export async function openIssuer({ settings, url, log, authOptions }: Services): Promise<Issuer> {
  const { OAUTH_SCOPES_FILE, OAUTH_KEYS_FILE, REDIS_URL } = settings;
  const logAs = (what: string) => (error: unknown) =>
    log.error(
      { causes: causesOf(error) },
      `the ${what} file is broken: its last good version stays in force`,
    );

  const path = oauthKeyFile(settings);
  const readKeys = path && openKeyFile(path, { create: !REDIS_URL, onFault: logAs('OAuth key') });
  async function keys() {
    if (!readKeys) throw new IdclawError('OAUTH_NOT_CONFIGURED', NO_SHARED_KEYS);
    return readKeys().catch((cause) => {
      throw OAUTH_KEYS_FILE ? new IdclawError('OAUTH_NOT_CONFIGURED', BAD_KEYS, { cause }) : cause;
    });
  }
  const scopes = OAUTH_SCOPES_FILE
    ? await openScopesFile(OAUTH_SCOPES_FILE, { onFault: logAs('OAuth scopes') }).catch((error) => {
        throw settingError(`OAUTH_SCOPES_FILE: ${error.message}`);
      })
    : undefined;
  const tokenTtlSeconds = settings.OAUTH_TOKEN_TTL_SECONDS;
  return createIssuer({ ...authOptions, issuer: url, keys, scopes, tokenTtlSeconds });
}
