import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { decodeBase64, encodeBase64Url } from '@idclaw/near-keys';
import { type Passport, parseIsoTime } from '@idclaw/rodit-passport';
import type { DelegationStore } from '../delegation-store.js';
import { isDelegateId } from '../line/format.js';
import type { Authority } from '../verify/verifier.js';
import { isActive } from './authorize-signer.js';
import { isDatedAhead, parseEntry, standingOf, withRegistration } from './entry.js';
import { requireNewIfLifting } from './new-signature.js';
import { parseDelegation, signerOf } from './record.js';
import { changeEntry, revokeEntry, scopeOf } from './stored-entry.js';
import { type DelegationSummary, summarize } from './summary.js';

/** What a passport's holder can do with its delegations. */
export interface DelegationBook {
  /**
   * Takes a record's five fields and an optional `expiresAt`, an ISO 8601 time. Only a newly signed
   * record lifts a revocation or extends an expiry: any other is `DELEGATION_INVALID`, with the
   * earliest `unixTimestamp` that would do in `details.datedFrom`.
   */
  register(request: unknown): Promise<DelegationSummary>;
  /** Refuses every record and grant of this id dated up to 30 s from now, known or not. */
  revoke(delegateId: string): Promise<DelegationSummary>;
  list(page: {
    limit: number;
    cursor?: string;
  }): Promise<{ delegations: DelegationSummary[]; nextCursor: string | null }>;
}

const invalid = (message: string) => new IdclawError('DELEGATION_INVALID', message);

function expiryFrom(request: unknown, now: number): number | null {
  const asked = (isJsonObject(request) ? request.expiresAt : null) ?? null;
  if (asked === null) return null;
  const expiresAt = typeof asked === 'string' ? parseIsoTime(asked) : undefined;
  if (expiresAt !== undefined && expiresAt > now) return expiresAt;
  throw new IdclawError(
    'INVALID_PARAMETER',
    '"expiresAt" must be a future ISO 8601 time with a zone.',
  );
}

function idAfter(cursor: string | undefined): string | undefined {
  if (!cursor) return undefined;
  const bytes = decodeBase64(cursor);
  const text = bytes && new TextDecoder().decode(bytes);
  if (text?.startsWith('after:')) return text.slice('after:'.length);
  throw new IdclawError('INVALID_PARAMETER', '"cursor" is not one that this list gave out.');
}

/**
 * Opens the delegations of a passport. Call it only for a caller who has proven to hold that
 * passport, since it can extend and revoke.
 *
 * @example
 * await openDelegationBook(passport, { registry, delegations }).revoke('worker');
 */
export function openDelegationBook(
  holder: Passport,
  authority: Authority & { delegations: DelegationStore },
): DelegationBook {
  const { registry, delegations: store, verifySignature, clock = Date.now } = authority;
  const present = async () => ({
    ownerKeys: await registry.ownerKeys(holder.ownerId),
    now: clock(),
  });

  return {
    async register(request) {
      const record = parseDelegation(request);
      if (record.tokenId !== holder.tokenId) {
        throw new IdclawError('PERMISSION_DENIED', 'The record is for another passport.');
      }
      const expiresAt = expiryFrom(request, clock());
      const { ownerKeys, now } = await present();
      const signedBy = await signerOf(record, ownerKeys, verifySignature);
      if (!signedBy) throw invalid("No current key of the passport's owner signed this record.");
      if (isDatedAhead(record, now)) throw invalid('The record is dated more than 30 s ahead.');
      if (!(await isActive(holder, authority))) throw invalid('The passport is not active.');

      const id = record.base64HashOrDelegateSignerId;
      const known = await changeEntry(authority, holder, id, (before) => {
        requireNewIfLifting(record, before, { expiresAt, now });
        const { entry, lostAt, tenure } = before;
        const keptAt = Math.max(now, tenure?.since ?? 0);
        // It comes after what is stored, even if another instance's clock is ahead of ours.
        const at = Math.max(keptAt, entry.revokedAt ?? 0, lostAt ?? 0);
        return withRegistration(entry, { record, signedBy }, { at, keptAt, expiresAt });
      });
      // A revocation may have overtaken it.
      if (standingOf(record, known, now) !== 'valid') {
        requireNewIfLifting(record, known, { expiresAt, now });
      }
      return summarize(id, known, { ownerKeys, now });
    },

    async revoke(id) {
      if (!isDelegateId(id)) {
        throw new IdclawError('INVALID_PARAMETER', 'A delegate id has 1 to 128 characters.');
      }
      const entry = await revokeEntry(store, holder, id, clock());
      const known = { entry, lostAt: null, tenure: undefined };
      // Every kept record is now revoked, whoever signed it, so the registry need not be up.
      const summary = summarize(id, known, { ownerKeys: [], now: clock() });
      const status = 'revoked' as const;
      return {
        ...summary,
        status,
        records: summary.records.map((record) => ({ ...record, status })),
        ...(summary.grants && { grants: summary.grants.map((grant) => ({ ...grant, status })) }),
      };
    },

    async list({ limit, cursor }) {
      if (!Number.isSafeInteger(limit) || limit < 1) {
        throw new IdclawError('INVALID_PARAMETER', '"limit" must be a whole number of at least 1.');
      }
      const page = { limit: limit + 1, after: idAfter(cursor) };
      const { entries, lostAt } = await store.list(scopeOf(holder), page);
      const state = await present();
      const tenure = await registry.tenureOf?.(holder);
      const delegations = entries
        .slice(0, limit)
        .map(({ delegateId, value }) =>
          summarize(delegateId, { entry: parseEntry(value), lostAt, tenure }, state),
        );
      const last = entries.length > limit ? delegations.at(-1) : undefined;
      const nextCursor =
        last && encodeBase64Url(new TextEncoder().encode(`after:${last.delegateId}`));
      return { delegations, nextCursor: nextCursor ?? null };
    },
  };
}
