import { fetchKeySet, type KeySet } from './fetch-key-set.js';
import type { Rules } from './options.js';

/** Older keys are fetched again, beside the request that noticed. */
const REFRESH_AFTER_MS = 30_000;
/** Older keys may include one that was withdrawn, so a request waits for the fetch. */
const WAIT_AFTER_MS = 60_000;
/** While fetches fail, keys serve until this age. */
const MAX_AGE_MS = 3_600_000;
const RETRY_PAUSE_MS = 1000;
const UNKNOWN_KEY_PAUSE_MS = 5000;

/** A clock that was set back must not keep anything young. */
const since = (moment: number) => Math.abs(Date.now() - moment);

export type IssuerKeys = ReturnType<typeof watchIssuerKeys>;

/** jose's remote key set is not used: it drops its keys when a refresh fails, and retries with no pause. */
export function watchIssuerKeys(rules: Rules) {
  let keys: KeySet | undefined;
  let fetching: Promise<void> | undefined;
  let isFailing = false;
  let [fetchedAt, failedAt, searchedAt] = [-Infinity, -Infinity, -Infinity];

  async function fetchKeys(): Promise<void> {
    try {
      const fetched = await fetchKeySet(rules);
      if (fetched.text !== keys?.text) keys = fetched;
      [fetchedAt, isFailing] = [Date.now(), false];
    } catch (cause) {
      [failedAt, isFailing] = [Date.now(), true];
      rules.report(`The issuer's keys could not be fetched from ${rules.jwksUri}.`, cause);
    }
  }

  function refresh(): Promise<void> | undefined {
    if (isFailing && since(failedAt) < RETRY_PAUSE_MS) return fetching;
    fetching ??= fetchKeys().finally(() => {
      fetching = undefined;
    });
    return fetching;
  }

  /** The keys, if they may be used without waiting. */
  function atHand(): KeySet | undefined {
    const age = since(fetchedAt);
    if (age >= REFRESH_AFTER_MS) void refresh();
    return age < (isFailing ? MAX_AGE_MS : WAIT_AFTER_MS) ? keys : undefined;
  }

  return {
    atHand,
    isFailing: () => isFailing,
    /** The keys after a fetch. `undefined` is an outage. */
    async fetched(): Promise<KeySet | undefined> {
      await refresh();
      return atHand();
    },
    /** For a token with an unknown key id. `undefined` if the issuer cannot say whether it is new. */
    async searched(): Promise<KeySet | undefined> {
      if (isFailing || since(searchedAt) >= UNKNOWN_KEY_PAUSE_MS) {
        searchedAt = Date.now();
        void refresh();
      }
      await fetching;
      return isFailing ? undefined : keys;
    },
  };
}
