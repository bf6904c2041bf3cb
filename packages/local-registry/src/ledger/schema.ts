export const SCHEMA_VERSION = 2;

/** `arrival` orders an account's tokens by when it got them. */
export const ARRIVALS = `
  ALTER TABLE tokens ADD COLUMN arrival INTEGER NOT NULL DEFAULT 0;
  DROP INDEX IF EXISTS tokens_by_owner;
  CREATE INDEX tokens_by_owner ON tokens (owner_id, arrival)`;

export const OPERATOR_TABLES = `
  CREATE TABLE IF NOT EXISTS invitations (
    token_id TEXT NOT NULL UNIQUE,
    hash TEXT NOT NULL UNIQUE,
    metadata TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    expires_at INTEGER NOT NULL,
    state TEXT NOT NULL,
    owner_id TEXT NOT NULL
  );
  CREATE INDEX IF NOT EXISTS invitations_by_state ON invitations (state, expires_at);
  CREATE TABLE IF NOT EXISTS next_signatures (
    token_id TEXT PRIMARY KEY,
    issuer_id TEXT NOT NULL,
    signature TEXT NOT NULL
  ) WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS mint_pause (
    only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
    until_ms INTEGER NOT NULL
  )`;

/** Balances are decimal text, since they outgrow SQLite's integers. */
export const SCHEMA = `
  CREATE TABLE chain (
    only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
    salt TEXT NOT NULL,
    operator_id TEXT NOT NULL,
    root_token_id TEXT NOT NULL,
    height INTEGER NOT NULL,
    time_ms INTEGER NOT NULL
  );
  CREATE TABLE accounts (
    account_id TEXT PRIMARY KEY,
    balance TEXT NOT NULL,
    sponsor_id TEXT NOT NULL
  ) WITHOUT ROWID;
  CREATE INDEX accounts_by_sponsor ON accounts (sponsor_id);
  CREATE TABLE access_keys (
    account_id TEXT NOT NULL,
    public_key TEXT NOT NULL,
    nonce INTEGER NOT NULL,
    permission TEXT NOT NULL,
    PRIMARY KEY (account_id, public_key)
  ) WITHOUT ROWID;
  CREATE TABLE tokens (
    serial INTEGER PRIMARY KEY,
    token_id TEXT NOT NULL UNIQUE,
    owner_id TEXT NOT NULL,
    metadata TEXT NOT NULL
  );
  ${ARRIVALS};
  CREATE TABLE burnt_tokens (
    serial INTEGER PRIMARY KEY,
    token_id TEXT NOT NULL UNIQUE,
    live_before INTEGER NOT NULL
  );
  CREATE INDEX burnt_by_position ON burnt_tokens (live_before);
  CREATE TABLE outcomes (
    hash TEXT NOT NULL UNIQUE,
    signer_id TEXT NOT NULL,
    bytes_so_far INTEGER NOT NULL,
    outcome TEXT NOT NULL
  );
  CREATE INDEX outcomes_by_signer ON outcomes (signer_id, bytes_so_far);
  ${OPERATOR_TABLES};
  PRAGMA user_version = ${SCHEMA_VERSION};
`;
