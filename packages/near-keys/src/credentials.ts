import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { decodeText } from '@idclaw/plain-text';
import { implicitAccountId, isAccountId } from './account-id.js';
import {
  formatPrivateKey,
  formatPublicKey,
  parsePrivateKey,
  parsePublicKey,
  sameKey,
} from './key-text.js';
import { type Signer, signerFromSeed } from './signer.js';

/** What a credentials file holds, with the secret hidden inside the signer. */
export interface Credentials {
  accountId: string;
  signer: Signer;
  /** The holder's passport, once it is known. */
  tokenId?: string;
  /** The server whose invitation gave the passport. */
  baseUrl?: string;
  /** A subagent's delegation record, as stored. `parseDelegation` in hola-codec checks it. */
  delegation?: Record<string, unknown>;
}

export interface NewCredentials {
  seed: Uint8Array;
  /** Defaults to the key's implicit account. */
  accountId?: string;
  tokenId?: string;
  delegation?: object;
}

const invalid = (message: string) => new IdclawError('KEY_INVALID', message);

export function parseCredentialsJson(saved: string | Uint8Array): Record<string, unknown> {
  const text = typeof saved === 'string' ? saved : decodeText(saved, 'The file');
  let fields: unknown;
  try {
    fields = JSON.parse(text.trim());
  } catch {
    // The parser's own message quotes its input, which holds the key.
    throw invalid('The credentials are not valid JSON.');
  }
  if (!isJsonObject(fields)) throw invalid('The credentials are not a JSON object.');
  return fields;
}

function textField(fields: Record<string, unknown>, name: string): string | undefined {
  const value = fields[name] ?? '';
  if (typeof value !== 'string') throw invalid(`"${name}" must be a string.`);
  return value.trim() || undefined;
}

export function seedIn(fields: Record<string, unknown>): Uint8Array {
  const privateKey = textField(fields, 'private_key') ?? textField(fields, 'secret_key');
  if (!privateKey) throw invalid('The credentials have no "private_key".');
  return parsePrivateKey(privateKey);
}

/**
 * Reads credentials as NEAR's tools or idclaw write them. Errors never quote the key.
 *
 * @example
 * const { signer, tokenId } = parseCredentials(await readFile('scout.json'));
 */
export function parseCredentials(saved: string | Uint8Array): Credentials {
  const fields = parseCredentialsJson(saved);
  const signer = signerFromSeed(seedIn(fields));

  const publicKey = textField(fields, 'public_key');
  if (publicKey && !sameKey(parsePublicKey(publicKey), signer.publicKey)) {
    throw invalid('"public_key" does not belong to the private key.');
  }
  const accountId =
    textField(fields, 'account_id') ??
    textField(fields, 'implicit_account_id') ??
    implicitAccountId(signer.publicKey);
  if (!isAccountId(accountId)) throw invalid('"account_id" is not a NEAR account id.');

  const tokenId = textField(fields, 'token_id')?.toLowerCase();
  if (tokenId && !/^[a-z]{12}$/.test(tokenId)) throw invalid('"token_id" must be 12 letters.');
  const delegation = fields.delegation ?? undefined;
  if (delegation !== undefined && !isJsonObject(delegation)) {
    throw invalid('"delegation" must be an object.');
  }
  const baseUrl = textField(fields, 'idclaw_server_url');
  return {
    accountId,
    signer,
    ...(tokenId && { tokenId }),
    ...(baseUrl && { baseUrl }),
    ...(delegation && { delegation }),
  };
}

/**
 * Writes the JSON of a credentials file, secret included.
 *
 * @example
 * const json = formatCredentials({ seed: randomSeed() });
 */
export function formatCredentials({
  seed,
  accountId,
  tokenId,
  delegation,
}: NewCredentials): string {
  const { publicKey } = signerFromSeed(seed);
  const fields = {
    account_id: accountId ?? implicitAccountId(publicKey),
    implicit_account_id: implicitAccountId(publicKey),
    public_key: formatPublicKey(publicKey),
    private_key: formatPrivateKey(seed),
    token_id: tokenId,
    delegation,
  };
  return `${JSON.stringify(fields, null, 2)}\n`;
}
