import type { AuditEntry } from '@idclaw/audit-log';
import { isIdclawError } from '@idclaw/error-envelope';
import type { HolaVerification } from '@idclaw/hola-codec';
import type { RegistryAct } from '@idclaw/local-registry';
import { isTokenId } from '@idclaw/rodit-passport';

/** What the audit log learns of a request as it is served. */
export interface AuditNote {
  event: string;
  /** Known even if the request is then refused. */
  caller?: string;
  callerSubagent?: string;
  facts?: object;
}

/** A ULID or a UUID. A caller may choose the id, and any other text could be a secret. */
const PLAIN_REQUEST_ID = /^(?:[0-9A-Z]{26}|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;

/** An id that a caller typed. Any other text is left out, for the same reason. */
export function claimedId(value: unknown): string | undefined {
  const id = typeof value === 'string' ? value.toLowerCase() : '';
  return isTokenId(id) ? id : undefined;
}

export function requestEntry(
  { event, caller, callerSubagent: subagent, facts }: AuditNote,
  request: { requestId: string; route: string; address: string },
  failure?: unknown,
): AuditEntry {
  const { route, address } = request;
  const requestId = PLAIN_REQUEST_ID.test(request.requestId) ? request.requestId : undefined;
  // In upper case, as lines and the list of delegations have it, so that one search finds all.
  const callerSubagent = subagent?.toUpperCase();
  const entry: AuditEntry = { event, requestId, route, address, caller, callerSubagent, ...facts };
  if (failure === undefined) return entry;
  if (!isIdclawError(failure)) return { ...entry, error: 'INTERNAL_ERROR' };
  const cause = isIdclawError(failure.cause) ? failure.cause.code : undefined;
  return { ...entry, error: failure.code, cause };
}

/** Takes the named members of a reply, and so nothing that is added to it later. */
export const members =
  (...names: string[]) =>
  (reply: object) =>
    Object.fromEntries(names.map((name) => [name, Reflect.get(reply, name)]));

export const VERDICT = {
  event: 'verify',
  facts: (verdict: HolaVerification) => ({
    verified: verdict.verified,
    sender: verdict.peerTokenId,
    subagent: verdict.delegateId,
    recipient: verdict.destinatary === 'MUNDO' ? 'MUNDO' : claimedId(verdict.destinatary),
    reasons: verdict.failureReasons,
    delegation: verdict.delegation?.status,
  }),
};

function unverifiedClaims(jwt: string) {
  return JSON.parse(Buffer.from(jwt.split('.')[1] ?? '', 'base64url').toString());
}

/** Whom a token request says it is from, so that a refusal names a passport too. */
export function claimedClient(form: unknown): string | undefined {
  try {
    return claimedId(unverifiedClaims(Reflect.get(Object(form), 'client_assertion')).sub);
  } catch {
    return undefined;
  }
}

/** For an access token that this server has just signed. A query could hold a secret. */
export function tokenNote(accessToken: string): AuditNote {
  const { sub, act, aud, scope, jti, exp } = unverifiedClaims(accessToken);
  const expiresAt = new Date(exp * 1000).toISOString();
  const facts = { resource: String(aud).split('?')[0], scope, jti, expiresAt };
  return { event: 'token', caller: sub, callerSubagent: act?.sub, facts };
}

/** The ledger's acts hold no secret. A mint and a redeemed invitation are both enrolments. */
export function registryEntry({ kind, ...facts }: RegistryAct): AuditEntry {
  const isEnrolment = kind === 'mint' || kind === 'redeem';
  return { event: isEnrolment ? 'enrolment' : 'registry', act: kind, ...facts };
}
