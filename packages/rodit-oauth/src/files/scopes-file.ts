import { parseScopes, type ScopeTable } from '../scopes/scope-table.js';
import { followFile } from './follow-file.js';

/**
 * Reads a scopes file, or throws `SETTING_INVALID`, and gives a reader that follows its changes.
 * A broken edit goes to `onFault`, and leaves the last good table in force.
 *
 * @example
 * const scopes = await openScopesFile('scopes.json', { onFault: console.error });
 */
export async function openScopesFile(
  path: string,
  { onFault }: { onFault?: (error: unknown) => void } = {},
): Promise<() => Promise<ScopeTable>> {
  const read = followFile(path, parseScopes, onFault);
  await read();
  return read;
}
