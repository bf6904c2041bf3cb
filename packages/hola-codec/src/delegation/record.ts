import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import {
  decodeBase64,
  encodeBase64Url,
  findSigningKey,
  type Signer,
  type VerifySignature,
} from '@idclaw/near-keys';
import { isTokenId } from '@idclaw/rodit-passport';
import { isDelegateId } from '../line/format.js';

/** A holder's signed word that a key may act for its passport under an id. */
export interface DelegationRecord {
  tokenId: string;
  /** The delegate id. */
  base64HashOrDelegateSignerId: string;
  /** Seconds. */
  unixTimestamp: number;
  /** The subagent's key, in base64url or base64. */
  publicKey: string;
  signature: string;
}

const isText = (value: unknown): value is string => typeof value === 'string';

const RULES = [
  ['tokenId', 'TOKEN_ID', isTokenId, '12 lower-case letters'],
  [
    'base64HashOrDelegateSignerId',
    'HASH_OR_DELEGATE_ID',
    (id: unknown) => isText(id) && isDelegateId(id),
    '1 to 128 characters, none of them a control character',
  ],
  [
    'unixTimestamp',
    'TIMESTAMP',
    (time: unknown) => Number.isSafeInteger(time) && Number(time) >= 0,
    'whole seconds since 1970, as a number',
  ],
  [
    'publicKey',
    'PUBLIC_KEY',
    (key: unknown) => isText(key) && key.length <= 44 && decodeBase64(key)?.length === 32,
    '32 bytes in base64url',
  ],
  ['signature', 'SIGNATURE', isText, 'a base64url string'],
] as const;

/**
 * Checks the form of a record, and not its signature. It throws
 * `ISAUTHORIZEDSIGNER_<FIELD>_MISSING` or `_INVALID`.
 *
 * @example
 * const { tokenId } = parseDelegation(credentials.delegation);
 */
export function parseDelegation(value: unknown): DelegationRecord {
  const fields = isJsonObject(value) ? value : {};
  for (const [name, code, isValid, wanted] of RULES) {
    if ((fields[name] ?? '') === '') {
      throw new IdclawError(
        `ISAUTHORIZEDSIGNER_${code}_MISSING`,
        `The delegation has no "${name}".`,
      );
    }
    if (!isValid(fields[name])) {
      const message = `The delegation's "${name}" must be ${wanted}.`;
      throw new IdclawError(`ISAUTHORIZEDSIGNER_${code}_INVALID`, message);
    }
  }
  return Object.fromEntries(
    RULES.map(([name]) => [name, fields[name]]),
  ) as unknown as DelegationRecord;
}

function signedBytesOf(record: DelegationRecord): Uint8Array {
  const { tokenId, base64HashOrDelegateSignerId: delegateId, unixTimestamp, publicKey } = record;
  return new TextEncoder().encode(`${tokenId}:${delegateId}:${unixTimestamp}:${publicKey}`);
}

/**
 * Signs a record that lets a subagent's key act for a passport. It needs the public half alone.
 *
 * @example
 * const delegation = await signDelegation({ tokenId, signer }, { delegateId: 'worker', publicKey });
 */
export async function signDelegation(
  parent: { tokenId: string; signer: Signer },
  subagent: { delegateId: string; publicKey: Uint8Array; now?: number },
): Promise<DelegationRecord> {
  const { delegateId, publicKey, now = Date.now() } = subagent;
  if (delegateId.includes('/') || !isDelegateId(delegateId.toUpperCase())) {
    const message = 'A delegate id has 1 to 128 characters, and no slash or control character.';
    throw new IdclawError('INVALID_PARAMETER', message);
  }
  const unsigned = parseDelegation({
    tokenId: parent.tokenId,
    base64HashOrDelegateSignerId: delegateId,
    unixTimestamp: Math.floor(now / 1000),
    publicKey: encodeBase64Url(publicKey),
    signature: 'unsigned',
  });
  const signature = await parent.signer.sign(signedBytesOf(unsigned));
  return { ...unsigned, signature: encodeBase64Url(signature) };
}

export function signatureOf({ signature }: DelegationRecord): Uint8Array | undefined {
  const bytes = signature.length <= 88 ? decodeBase64(signature) : undefined;
  return bytes?.length === 64 ? bytes : undefined;
}

/** One spelling for each key, however the record wrote it. */
export function keyOf({ publicKey }: DelegationRecord): string {
  return encodeBase64Url(decodeBase64(publicKey) as Uint8Array);
}

/** The owner's key that signed the record, in base64url. */
export async function signerOf(
  record: DelegationRecord,
  ownerKeys: readonly Uint8Array[],
  verify: VerifySignature | undefined,
): Promise<string | undefined> {
  const signature = signatureOf(record);
  const key =
    signature && (await findSigningKey(signature, signedBytesOf(record), ownerKeys, verify));
  return key && encodeBase64Url(key);
}

/**
 * Tells whether a key signed a record. It says nothing of ownership, expiry or revocation.
 *
 * @example
 * const isMine = await isRecordSignedBy(record, signer.publicKey);
 */
export async function isRecordSignedBy(
  record: DelegationRecord,
  publicKey: Uint8Array,
): Promise<boolean> {
  return (await signerOf(record, [publicKey], undefined)) !== undefined;
}
