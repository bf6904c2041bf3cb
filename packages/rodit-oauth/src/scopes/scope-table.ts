import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { isTokenId } from '@idclaw/rodit-passport';
import { parseJsonText } from '../json-text.js';
import { normalizeResource, RESOURCE_RULE } from '../resource.js';
import { isScope, SCOPE_RULE } from '../scope.js';

const EVERYONE = '*';
const SHAPE = '{"https://notes.example": {"notes:read": ["*"]}}';

/** Which passports get which scopes at which resources. */
export interface ScopeTable {
  /** As `normalizeResource` writes them. */
  readonly resources: readonly string[];
  scopesOf(resource: string, tokenId: string): string[];
}

type Fail = (problem: string) => Error;

const quoted = (name: string) => JSON.stringify(name.length > 80 ? `${name.slice(0, 80)}…` : name);

function holdersIn(list: unknown, fail: Fail): Set<string> {
  if (!Array.isArray(list)) throw fail('must be a list of passport ids, or ["*"] for everyone.');
  const ids = list.map((id) => (typeof id === 'string' ? id.trim().toLowerCase() : ''));
  // By its place, since a key could have been pasted there by mistake.
  const bad = ids.findIndex((id) => id !== EVERYONE && !isTokenId(id));
  if (bad < 0) return new Set(ids);
  throw fail(`has an item, number ${bad + 1}, that is neither a passport's 12 letters nor "*".`);
}

function scopesIn(entry: unknown, fail: Fail): [string, Set<string>][] {
  if (!isJsonObject(entry)) throw fail(`the value must be an object of scopes, as in ${SHAPE}.`);
  return Object.entries(entry).map(([scope, list]) => {
    const failHere = (problem: string) => fail(`the scope ${quoted(scope)} ${problem}`);
    if (!isScope(scope)) throw failHere(`must be ${SCOPE_RULE}.`);
    return [scope, holdersIn(list, failHere)];
  });
}

/**
 * Reads the JSON in which an operator gives out scopes. A fault is `SETTING_INVALID`, and says
 * where it is.
 *
 * @param source - What an error calls the text, such as its file name.
 * @example
 * const table = parseScopes('{"https://notes.example": {"notes:read": ["*"]}}');
 * table.scopesOf('https://notes.example', tokenId); // ['notes:read']
 */
export function parseScopes(text: string, source = 'The scope table'): ScopeTable {
  const fail = (problem: string) => new IdclawError('SETTING_INVALID', `${source} ${problem}`);
  const parsed = parseJsonText(text, fail);
  if (!isJsonObject(parsed)) throw fail(`must be a JSON object, as in ${SHAPE}.`);

  const byResource = new Map<string, [string, Set<string>][]>();
  for (const [name, entry] of Object.entries(parsed)) {
    const resource = normalizeResource(name.trim());
    if (!resource)
      throw fail(`names the resource ${quoted(name)}, which must be ${RESOURCE_RULE}.`);
    if (byResource.has(resource)) throw fail(`names ${resource} twice. Merge the two entries.`);
    const failHere = (problem: string) => fail(`has a fault under ${resource}: ${problem}`);
    byResource.set(resource, scopesIn(entry, failHere));
  }
  return {
    resources: [...byResource.keys()],
    scopesOf: (resource, tokenId) =>
      (byResource.get(normalizeResource(resource) ?? '') ?? [])
        .filter(([, holders]) => holders.has(EVERYONE) || holders.has(tokenId))
        .map(([scope]) => scope),
  };
}
