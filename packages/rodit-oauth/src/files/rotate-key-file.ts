import { chmod, chown, realpath, stat } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { writePrivateFile } from '@idclaw/near-keys/files';
import { DEFAULT_TOKEN_TTL_SECONDS } from '../issuer/issuer-options.js';
import {
  formatKeySet,
  generateStoredKey,
  MAX_KEYS,
  OVERLAP_MARGIN_SECONDS,
  parseKeySet,
  type StoredKey,
  unusableKeys,
} from '../keys/key-set.js';
import { parseSigningKeys } from '../keys/signing-keys.js';
import { readTextFile } from './read-text-file.js';

/** Longer than common verifiers wait before they fetch keys again for an unknown key id. */
const DEFAULT_LEAD_MS = 120_000;

export interface RotationOptions {
  /** How long the new key is published before it signs. Default 120,000. */
  leadMs?: number;
  /** For a leak: the new key signs at once, and every other is dropped with its tokens. */
  immediately?: boolean;
  /** The issuer's. Default 300. */
  tokenTtlSeconds?: number;
  /** Gives Unix milliseconds. Default `Date.now`. */
  clock?: () => number;
}

/** Times are ISO 8601. */
export interface Rotation {
  /** The new key's id. */
  kid: string;
  signsFrom: string;
  /** When the last of the older keys is withdrawn, or `null` if the file is new. */
  oldKeysDroppedAt: string | null;
}

const isoOf = (seconds: number) => new Date(seconds * 1000).toISOString();

/** The file keeps its owner and group, so that a server can still read it after root has rotated. */
async function save(path: string, keys: StoredKey[]): Promise<void> {
  try {
    const before = await stat(path).catch(() => undefined);
    // Instances may share the file through links.
    const target = before ? await realpath(path) : path;
    await writePrivateFile(target, formatKeySet(keys), { replace: before !== undefined });
    const after = await stat(target);
    if (!before) return;
    const isShared = (before.mode & 0o040) !== 0;
    if (after.uid !== before.uid || (isShared && after.gid !== before.gid)) {
      await chown(target, before.uid, before.gid);
    }
    if (isShared) await chmod(target, 0o640);
  } catch (cause) {
    const message = `${path} cannot be written, or given back to its owner (${Object(cause).code}).`;
    throw new IdclawError('STORE_UNUSABLE', message, { cause });
  }
}

async function readStoredKeys(path: string): Promise<StoredKey[]> {
  const text = await readTextFile(path);
  await parseSigningKeys(text, path);
  return parseKeySet(text, path);
}

/**
 * Adds a new signing key to a key file, or makes the file. The dates are written into it, so every
 * issuer that reads it publishes the key at once, signs with it after the lead, and withdraws the
 * old one when its tokens have expired. Run one rotation of a file at a time.
 *
 * @example
 * const { kid, signsFrom } = await rotateKeyFile('.idclaw/oauth-keys.json');
 */
export async function rotateKeyFile(
  path: string,
  options: RotationOptions = {},
): Promise<Rotation> {
  const { leadMs = DEFAULT_LEAD_MS, tokenTtlSeconds = DEFAULT_TOKEN_TTL_SECONDS } = options;
  const { immediately, clock = Date.now } = options;
  if (!(leadMs >= 0 && leadMs <= 365 * 86_400_000)) {
    throw new IdclawError('INVALID_PARAMETER', 'A new key can wait up to a year before it signs.');
  }
  const key = await generateStoredKey();
  const now = clock() / 1000;
  const exists = await stat(path).then(Boolean, () => false);
  // Read even for a leak: a wrong path must not cost some other file its content.
  const stored = exists ? await readStoredKeys(path) : [];
  if (immediately || !exists) {
    await save(path, [key]);
    return { kid: key.kid, signsFrom: isoOf(now), oldKeysDroppedAt: exists ? isoOf(now) : null };
  }

  const live = stored.filter(({ exp = Infinity }, index) => index === 0 || exp > now);
  if (live.length >= MAX_KEYS) {
    throw unusableKeys(path, `has ${MAX_KEYS} keys in use. Wait until the older ones expire.`);
  }
  const nbf = Math.ceil(now + leadMs / 1000);
  const exp = nbf + tokenTtlSeconds + OVERLAP_MARGIN_SECONDS;
  const retiring = live.map((old) => ({ ...old, exp: Math.min(old.exp ?? exp, exp) }));
  await save(path, [{ ...key, nbf }, ...retiring]);
  return { kid: key.kid, signsFrom: isoOf(nbf), oldKeysDroppedAt: isoOf(exp) };
}
