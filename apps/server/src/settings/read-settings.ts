import { IdclawError } from '@idclaw/error-envelope';
import { SETTINGS, type Settings } from './definitions.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export const settingError = (message: string) => new IdclawError('SETTING_INVALID', message);

/** Reads one setting. A blank counts as unset. The error leaves out the value: it may be secret. */
export function readSetting<Name extends keyof Settings>(
  environment: Environment,
  name: Name,
): Settings[Name] {
  const { kind, fallback } = SETTINGS[name];
  const given = environment[name]?.trim() || fallback;
  const value = given === undefined ? undefined : kind.read(given);
  if (given !== undefined && value === undefined) {
    throw settingError(`${name} must be ${kind.wanted}.`);
  }
  return value as Settings[Name];
}

function checkTogether(settings: Settings): void {
  const isRemote = settings.NEAR_RPC_URL.length > 0;
  const keys = [settings.NEAR_CREDENTIALS_FILE_PATH, settings.NEAR_CREDENTIALS_JSON_B64];
  const keyNames = 'NEAR_CREDENTIALS_FILE_PATH or NEAR_CREDENTIALS_JSON_B64';
  if (isRemote !== (settings.NEAR_CONTRACT_ID !== undefined)) {
    throw settingError('Set NEAR_RPC_URL and NEAR_CONTRACT_ID together, or neither of them.');
  }
  if (keys.every(Boolean)) throw settingError(`Set ${keyNames}, not both.`);
  if (isRemote && !keys.some(Boolean)) {
    throw settingError(`With NEAR_RPC_URL, set ${keyNames} to the server's own key.`);
  }
  if (settings.SIGNPORTAL_API_URL && settings.ISSUER_CREDENTIALS_FILE_PATH) {
    throw settingError('Set SIGNPORTAL_API_URL or ISSUER_CREDENTIALS_FILE_PATH, not both.');
  }
}

/** Reads and checks all the settings of a server. */
export function readSettings(environment: Environment): Settings {
  const names = Object.keys(SETTINGS) as (keyof Settings)[];
  const entries = names.map((name) => [name, readSetting(environment, name)]);
  const settings: Settings = Object.fromEntries(entries);
  checkTogether(settings);
  return settings;
}

/** The URL at which a server on this host and port is reached from its own machine. */
export function localUrl(host: string, port: number): string {
  const dialled = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return new URL(`http://${dialled.includes(':') ? `[${dialled}]` : dialled}:${port}`).origin;
}
