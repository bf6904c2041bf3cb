const MAX_LENGTH = 2048;

export const RESOURCE_RULE = 'an absolute http or https URL, with no fragment or password';

/**
 * Gives the one spelling by which a resource (a service that takes access tokens) is compared, or
 * `undefined` unless it is an absolute http or https URL with no fragment and no credentials.
 *
 * @example
 * normalizeResource('https://Notes.example'); // 'https://notes.example/'
 */
export function normalizeResource(resource: unknown): string | undefined {
  if (typeof resource !== 'string' || resource.length > MAX_LENGTH) return undefined;
  // URL parsers repair these in different ways, and a token names the resource as it was sent.
  if (!/^https?:\/\/[^/]/i.test(resource) || /[\s\p{C}#\\]/u.test(resource)) return undefined;
  if (!URL.canParse(resource)) return undefined;
  const { username, password, href } = new URL(resource);
  return username || password ? undefined : href;
}
