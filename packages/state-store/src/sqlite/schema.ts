const FORMAT_1 = `
  CREATE TABLE state.marks (name TEXT PRIMARY KEY, value INTEGER NOT NULL) WITHOUT ROWID;
  INSERT INTO marks VALUES ('lostAt', 0), ('endedUpTo', 0), ('indexedUpTo', 0), ('pings', 0);

  CREATE TABLE state.nonce_log (
    seq INTEGER PRIMARY KEY, keep_until INTEGER NOT NULL, records TEXT NOT NULL);
  CREATE INDEX state.nonce_log_by_expiry ON nonce_log (keep_until);
  CREATE TABLE state.nonce_index (
    digest BLOB PRIMARY KEY, keep_until INTEGER NOT NULL, reuse_until INTEGER NOT NULL
  ) WITHOUT ROWID;

  CREATE TABLE state.sessions (
    id TEXT PRIMARY KEY, token_id TEXT NOT NULL, owner_id TEXT NOT NULL, public_key TEXT NOT NULL,
    created_at INTEGER NOT NULL, expires_at INTEGER NOT NULL, last_accessed_at INTEGER NOT NULL
  ) WITHOUT ROWID;
  CREATE INDEX state.sessions_by_passport ON sessions (token_id, created_at);
  CREATE INDEX state.sessions_by_expiry ON sessions (expires_at);

  CREATE TABLE state.quotas (
    key TEXT PRIMARY KEY, used INTEGER NOT NULL, ends_at INTEGER NOT NULL) WITHOUT ROWID;
  CREATE TABLE state.delegations (
    token_id TEXT NOT NULL, owner_id TEXT NOT NULL, delegate_id TEXT NOT NULL, value TEXT NOT NULL,
    UNIQUE (token_id, owner_id, delegate_id));
  CREATE TABLE state.signed_ids (
    token_id TEXT PRIMARY KEY, fingerprint TEXT NOT NULL) WITHOUT ROWID;`;

const FORMAT_2 = `
  INSERT INTO marks VALUES ('lostBy', 0), ('receipts', 0);

  ALTER TABLE state.nonce_index ADD COLUMN kind TEXT;
  ALTER TABLE state.nonce_index ADD COLUMN signed_from INTEGER;
  ALTER TABLE state.nonce_index ADD COLUMN signed_to INTEGER;
  CREATE TABLE state.swept (dates TEXT NOT NULL);
  INSERT INTO swept VALUES ('{}');
  CREATE TABLE state.undated (
    kind TEXT PRIMARY KEY, keep_until INTEGER NOT NULL, signed_by INTEGER NOT NULL) WITHOUT ROWID;

  CREATE TABLE state.drops (
    seq INTEGER PRIMARY KEY, recipient TEXT NOT NULL, signer TEXT NOT NULL, line TEXT NOT NULL,
    expires_at INTEGER NOT NULL, UNIQUE (signer, recipient));
  CREATE INDEX state.drops_by_recipient ON drops (recipient);
  CREATE INDEX state.drops_by_expiry ON drops (expires_at);

  CREATE TABLE state.scope_sizes (
    token_id TEXT NOT NULL, owner_id TEXT NOT NULL, size INTEGER NOT NULL,
    PRIMARY KEY (token_id, owner_id)) WITHOUT ROWID;
  INSERT INTO scope_sizes SELECT token_id, owner_id, count(*) FROM delegations GROUP BY 1, 2;
  CREATE TRIGGER state.scope_grows AFTER INSERT ON delegations BEGIN
    INSERT INTO scope_sizes VALUES (new.token_id, new.owner_id, 1)
    ON CONFLICT DO UPDATE SET size = size + 1;
  END;
  CREATE TRIGGER state.scope_shrinks AFTER DELETE ON delegations BEGIN
    UPDATE scope_sizes SET size = size - 1 WHERE token_id = old.token_id AND owner_id = old.owner_id;
  END;
`;

/** Each step makes its format from the one before, and a new file takes them all. */
export const FORMAT_STEPS = [FORMAT_1, FORMAT_2];
