import { isIdclawError } from '@idclaw/error-envelope';
import { isTokenId, type Passport } from '@idclaw/rodit-passport';
import type { AuthSettings } from '../auth-options.js';

const TABLE = 'account-passports';
const MAX_ACCOUNTS = 1_000_000;
const MAX_REMEMBERED = 32;
const TIME_DIGITS = 15;

/**
 * The order in which logins have seen an account get its passports. A registry may list a gift
 * first: because it is older, or because it filled the place of a passport that left.
 */
export async function readSeniority(accountId: string, settings: AuthSettings) {
  const { records, loginRegistry, clock } = settings;
  const stored = (await records?.read(TABLE, accountId))?.value ?? null;
  const known = stored?.split(' ').slice(1) ?? [];

  function inOrder(held: readonly Passport[]): Passport[] {
    const rankOf = ({ tokenId }: Passport) =>
      known.includes(tokenId) ? known.indexOf(tokenId) : known.length;
    return held.toSorted((one, other) => rankOf(one) - rankOf(other));
  }

  async function remember(held: readonly Passport[]): Promise<void> {
    const ids = inOrder(held).map(({ tokenId }) => tokenId);
    const list = ids.filter(isTokenId).slice(0, MAX_REMEMBERED).join(' ');
    if (list === known.join(' ')) return;
    const value = `${String(Math.floor(clock())).padStart(TIME_DIGITS, '0')} ${list}`;
    // After a conflict another login has noted the same. With no room, the registry's order stands.
    const entry = { key: accountId, value, expected: stored, maxEntries: MAX_ACCOUNTS };
    await records?.write(TABLE, entry);
  }

  /** For a login that names its passport, and so can do without the account's list. */
  async function rememberUse({ tokenId }: Passport): Promise<void> {
    if (!records || known.includes(tokenId)) return;
    try {
      await remember(await loginRegistry.passportsOf(accountId));
    } catch (error) {
      if (!isIdclawError(error, 'SERVICE_UNAVAILABLE')) throw error;
    }
  }

  return { inOrder, remember, rememberUse };
}
