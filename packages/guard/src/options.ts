import type { Caller } from './caller.js';

type Allow = (caller: Caller) => boolean | Promise<boolean>;

export interface GuardOptions {
  /** The idclaw server's public origin, such as `https://id.example.com`. */
  issuer: string;
  /** This service's URL, as callers name it when they ask for a token. */
  resource: string;
  /** Passport ids, a function that is asked at each request, or `'any'` for every holder. */
  allow?: readonly string[] | Allow | 'any';
  /** The scopes that a token needs, all of them: a list, or separated by spaces. */
  scope?: string | readonly string[];
  /** Where the issuer's keys are fetched. Default `<issuer>/.well-known/jwks.json`. */
  jwksUri?: string;
  /** Hears why the keys could not be fetched, and what `allow` threw. */
  onFault?(error: Error): void;
  fetch?: typeof fetch;
}

export type Rules = ReturnType<typeof readOptions>;

const NAMES = ['issuer', 'resource', 'allow', 'scope', 'jwksUri', 'onFault', 'fetch'];
const PASSPORT_ID = /^[a-z]{12}$/;
/** RFC 6749's, which is also safe between the quotes of a header. */
const SCOPE = /^[!#-[\]-~]+$/;

const allMatch = (list: unknown, form: RegExp): list is string[] =>
  Array.isArray(list) && list.every((item) => typeof item === 'string' && form.test(item));

function webUrl(name: string, text: unknown): URL {
  const isUrl =
    typeof text === 'string' && /^https?:\/\/[^\s#]+$/i.test(text) && URL.canParse(text);
  const url = isUrl ? new URL(text) : undefined;
  if (url && !url.username && !url.password) return url;
  throw new TypeError(`${name} must be an http or https URL with no user or fragment.`);
}

function readScopes(scope: GuardOptions['scope']): string[] {
  if (scope === undefined) return [];
  const scopes = typeof scope === 'string' ? scope.trim().split(/\s+/) : scope;
  if (allMatch(scopes, SCOPE) && scopes.length > 0) return [...scopes];
  throw new TypeError("scope must name at least one scope, such as 'notes:read'.");
}

function readAllow({ allow, scope }: GuardOptions): Allow {
  if (typeof allow === 'function') return allow;
  if (allow === 'any' || (allow === undefined && scope !== undefined)) return () => true;
  if (allow === undefined) {
    throw new TypeError("Say who may call, with allow or scope. allow: 'any' admits every holder.");
  }
  if (!allMatch(allow, PASSPORT_ID)) {
    throw new TypeError(
      "allow must be a list of passport ids (12 lower-case letters each), a function or 'any'.",
    );
  }
  const ids = new Set(allow);
  return ({ tokenId }) => ids.has(tokenId);
}

export function readOptions(options: GuardOptions) {
  // A misspelt rule would otherwise leave the service more open than was meant.
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown) throw new TypeError(`${unknown} is not an option. They are: ${NAMES.join(', ')}.`);
  const { origin, href } = webUrl('issuer', options.issuer);
  if (href !== `${origin}/`) throw new TypeError('issuer must be an origin, with no path.');

  return {
    issuer: origin,
    resource: options.resource,
    resourceUrl: webUrl('resource', options.resource),
    jwksUri: webUrl('jwksUri', options.jwksUri ?? `${origin}/.well-known/jwks.json`).href,
    scopes: readScopes(options.scope),
    allows: readAllow(options),
    fetch: options.fetch,
    report(message: string, cause: unknown): void {
      try {
        options.onFault?.(new Error(message, { cause }));
      } catch {
        // A broken observer must not change the answer.
      }
    },
  };
}
