/**
 * The file in a data folder that holds a server's state, unless Redis does.
 *
 * @example
 * join(dataDir, STATE_FILE);
 */
export const STATE_FILE = 'state.sqlite';

/**
 * The file in a data folder that holds the nonces which direct mode has spent.
 *
 * @example
 * join(dataDir, DIRECT_FILE);
 */
export const DIRECT_FILE = 'direct.sqlite';

/** Its first line is the kind of store that was last used. */
export const RECEIPT_FILE = 'state.receipt';
export const LEDGER_FILE = 'registry.sqlite';
export const OAUTH_KEYS_FILE = 'oauth-keys.json';
