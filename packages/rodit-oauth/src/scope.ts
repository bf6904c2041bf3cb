export const SCOPE_RULE = 'printable ASCII with no space, double quote or backslash';

/** RFC 6749, section 3.3. */
export const isScope = (name: unknown): name is string =>
  typeof name === 'string' && /^[!#-[\]-~]+$/.test(name);

/** The distinct names in a list with spaces between them, or `undefined` if one is malformed. */
export function splitScopes(scope: string): string[] | undefined {
  const names = [...new Set(scope.split(' ').filter(Boolean))];
  return names.every(isScope) ? names : undefined;
}
