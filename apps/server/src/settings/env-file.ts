import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { decodeText } from '@idclaw/plain-text';
import { SETTINGS, type Settings } from './definitions.js';
import { type Environment, settingError } from './read-settings.js';

const MAX_BYTES = 256 * 1024;
/** Ours too, but no sign that a file is meant for us. */
const COMMON_NAMES =
  /^(HOST|PORT|PUBLIC_URL|LOG_LEVEL|TRUST_PROXY|(REDIS|METRICS|CORS)_\w+|\w+_TIMEOUT)$/;

const isSetting = (name: string): name is keyof Settings => Object.hasOwn(SETTINGS, name);

/** The setting that each line names, in whatever form. */
function settingsByLine(text: string): (string | undefined)[] {
  return text.split('\n').map((line) => {
    const name = /^\s*(?:export\s+|set\s+|\$env:)?["']?([\w.-]+)/i.exec(line)?.[1]?.toUpperCase();
    return name && isSetting(name) ? name : undefined;
  });
}

/** A byte of another code page harms nothing in a comment or in another program's value. */
function decodeLoosely(bytes: Buffer): { text: string; isWhole: boolean } {
  try {
    return { text: decodeText(bytes), isWhole: true };
  } catch {
    return { text: bytes.toString().replaceAll('\0', '').replace(/\r\n?/g, '\n'), isWhole: false };
  }
}

/** dotenv skips a line that it cannot read, which would leave a setting silently at its default. */
function refuseUnread(path: string, bytes: Buffer, values: Environment): void {
  const { text, isWhole } = decodeLoosely(bytes);
  const isBinary = isWhole ? /[^\0-~]/.test(text) && !/[=#]/.test(text) : bytes.includes(0);
  if (isBinary) throw settingError(`${path} is encrypted, or is not UTF-8 or UTF-16 text.`);
  settingsByLine(text).forEach((name, index) => {
    if (!name) return;
    const value = values[name];
    const line = `Line ${index + 1} of ${path}`;
    if (value === undefined) throw settingError(`${line} must have the form ${name}=value.`);
    if (!isWhole && value.includes('\uFFFD')) {
      throw settingError(`${line} is not UTF-8 or UTF-16. Save the file as UTF-8.`);
    }
    if (/^(encrypted:|ENC\[)/.test(value)) {
      throw settingError(`${line} is encrypted. Start idclaw through the tool that decrypts it.`);
    }
  });
}

/** Another program's proxy must not get our requests. */
const isUsable = ([name, value]: [string, string]) =>
  isSetting(name) ? SETTINGS[name].kind.read(value.trim()) !== undefined : !/_proxy$/i.test(name);

async function readEnvFile(path: string, mayBeForeign: boolean): Promise<Environment> {
  const bytes = readFileSync(path);
  const { text } = decodeLoosely(bytes);
  const isOurs = settingsByLine(text).some((name) => name && !COMMON_NAMES.test(name));
  const isStrict = isOurs || !mayBeForeign;
  if (bytes.length > MAX_BYTES) {
    if (isStrict) throw settingError(`${path} is over 256 kB.`);
    return {};
  }
  const { default: dotenv } = await import('dotenv');
  const values = dotenv.parse(text);
  if (!isStrict) return Object.fromEntries(Object.entries(values).filter(isUsable));
  refuseUnread(path, bytes, values);
  return values;
}

/** Another program's file may be closed to this user, or too large to look through. */
function canLookAt(path: string, size: number): boolean {
  try {
    accessSync(path, constants.R_OK);
    return size <= 16 * MAX_BYTES;
  } catch {
    return false;
  }
}

/**
 * Adds the settings of a `.env` file, if there is one. The real environment wins.
 *
 * @param mayBeForeign - For a client, which runs in other programs' folders: the faults of a file
 * then count only if it names a setting that is idclaw's alone.
 */
export async function withEnvFile(
  environment: Environment,
  path = '.env',
  { mayBeForeign = false } = {},
): Promise<Environment> {
  const file = statSync(path, { throwIfNoEntry: false });
  // Python users often have a folder of this name.
  if (!file?.isFile()) return environment;
  if (!canLookAt(path, file.size)) {
    if (mayBeForeign) return environment;
    throw settingError(`${path} is over 256 kB, or this user may not read it.`);
  }
  const given = Object.entries(environment).filter(([, value]) => value !== undefined);
  return { ...(await readEnvFile(path, mayBeForeign)), ...Object.fromEntries(given) };
}
