import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import {
  decodeBase64,
  encodeBase64Url,
  findSigningKey,
  type VerifySignature,
} from '@idclaw/near-keys';
import { type DelegationRecord, parseDelegation } from '../delegation/record.js';
import { type HolaSender, randomNonce } from '../line/sign-hola.js';
import { signedJson } from '../sealed/envelope.js';

/** The one request that a proof is for. */
export interface ProvenRequest {
  /** The method and the path, such as `POST /api/identity/verify`. */
  route: string;
  /** The JSON body. */
  body: object;
}

/** What a subagent's key has signed, besides the request. */
export interface SubagentProof {
  /** The origin that the subagent dialled. */
  origin: string;
  /** Unix milliseconds. */
  signedAt: number;
  nonce: string;
  delegation: DelegationRecord;
}

// A line is signed in upper case and starts with `HOLA/`, so neither can pass as the other.
const DOMAIN = 'idclaw-subagent-proof-v1';
const MAX_LENGTH = 4096;

/**
 * Signs the header `Subagent-Proof`, with which a subagent shows who makes one request to one
 * server.
 *
 * @example
 * const proof = await signSubagentProof(worker, { url, route: 'POST /api/identity/verify', body });
 */
export async function signSubagentProof(
  { signer, delegation }: HolaSender,
  { url, route, body, now = Date.now() }: ProvenRequest & { url: string; now?: number },
): Promise<string> {
  const proof: SubagentProof = {
    origin: new URL(url).origin,
    signedAt: Math.floor(now),
    nonce: randomNonce(),
    delegation: parseDelegation(delegation),
  };
  const asSent = JSON.parse(JSON.stringify(body));
  const signature = await signer.sign(signedJson(DOMAIN, { ...proof, route, body: asSent }));
  const json = JSON.stringify({ ...proof, signature: encodeBase64Url(signature) });
  return encodeBase64Url(new TextEncoder().encode(json));
}

function decode(header: string, { route, body }: ProvenRequest) {
  try {
    const bytes = header.length <= MAX_LENGTH ? decodeBase64(header) : undefined;
    const sent: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (!isJsonObject(sent)) return undefined;
    const { origin, signedAt, nonce } = sent;
    const delegation = parseDelegation(sent.delegation);
    const signature = decodeBase64(String(sent.signature));
    const publicKey = decodeBase64(delegation.publicKey);
    // No origin is longer, and parsing a host outside ASCII takes the square of its length.
    if (typeof origin !== 'string' || origin.length > 300 || !URL.canParse(origin))
      return undefined;
    if (typeof nonce !== 'string' || !/^[0-9A-F]{32}$/.test(nonce)) return undefined;
    if (!Number.isSafeInteger(signedAt) || signature?.length !== 64 || !publicKey) return undefined;
    const proof: SubagentProof = { origin, signedAt: Number(signedAt), nonce, delegation };
    return { proof, signature, publicKey, signed: signedJson(DOMAIN, { ...proof, route, body }) };
  } catch {
    // No JSON, no record, or a body that has no canonical form.
    return undefined;
  }
}

/**
 * Checks that the key in a proof's record signed it for this request, and throws
 * `SUBAGENT_PROOF_INVALID` if not. Its origin, time, nonce and record are still unchecked:
 * `createSubagentCheck` of `@idclaw/rodit-auth` does all of it.
 *
 * @example
 * const { delegation, origin } = await readSubagentProof(header, { route, body });
 */
export async function readSubagentProof(
  header: string,
  request: ProvenRequest,
  verifySignature?: VerifySignature,
): Promise<SubagentProof> {
  const sent = decode(header, request);
  if (!sent) throw new IdclawError('SUBAGENT_PROOF_INVALID', "The subagent's proof is malformed.");
  if (await findSigningKey(sent.signature, sent.signed, [sent.publicKey], verifySignature)) {
    return sent.proof;
  }
  const message = 'The key in the delegation record did not sign this proof for this request.';
  throw new IdclawError('SUBAGENT_PROOF_INVALID', message);
}
