import type { Database } from './connection.js';
import { ARRIVALS, OPERATOR_TABLES, SCHEMA_VERSION } from './schema.js';
import { createTokens } from './tokens.js';

/** The arguments of each mint and transfer that succeeded and is still on record, oldest first. */
const MOVES = `
  SELECT action.value ->> '$.FunctionCall.args' AS args
  FROM outcomes, json_each(outcome, '$.transaction.actions') AS action
  WHERE outcome ->> '$.status.SuccessValue' IS NOT NULL
    AND action.value ->> '$.FunctionCall.method_name' IN ('rodit_mint', 'rodit_transfer')
  ORDER BY outcomes.rowid, action.key`;

export const isFormat1 = ({ rows }: Database) =>
  rows<{ user_version: number }>('SELECT user_version FROM pragma_user_version')[0]
    ?.user_version === 1;

/**
 * Format 1 did not note when an account got a token, so its transactions have to tell. Tokens
 * whose transactions were pushed out come first, in mint order.
 */
export function upgradeFromFormat1(database: Database): void {
  database.script(`${ARRIVALS}; ${OPERATOR_TABLES}; PRAGMA user_version = ${SCHEMA_VERSION}`);
  const tokens = createTokens(database);
  for (const { args } of database.rows<{ args: string }>(MOVES)) {
    const { token_id } = JSON.parse(new TextDecoder().decode(Buffer.from(args, 'base64')));
    const token = tokens.find(token_id);
    if (token) tokens.transfer(token_id, token.owner_id);
  }
}
