import { BlockList, isIP } from 'node:net';
import { IdclawError } from '@idclaw/error-envelope';

/** An environment such as `process.env`. Only the three proxy variables are read. */
export type ProxyVariables = Readonly<Record<string, string | undefined>>;

/** A proxy would take these for its own machine. The unspecified addresses dial loopback too. */
const LOOPBACK = ['localhost', '127.0.0.0/8', '::1', '0.0.0.0', '::'];

/** Lower case wins, as in curl. A blank counts as unset. */
function variable(variables: ProxyVariables, upperCaseName: string) {
  for (const name of [upperCaseName.toLowerCase(), upperCaseName]) {
    const value = variables[name]?.trim();
    if (value) return { name, value };
  }
  return undefined;
}

export const namesAProxy = (variables: ProxyVariables) =>
  ['HTTP_PROXY', 'HTTPS_PROXY'].some((name) => variable(variables, name));

const bare = (host: string) => host.replace(/^\[|\]$|\.$/g, '');
const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

function isInRange(address: string, range: string): boolean {
  const [, first = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  const allBits = isIP(first) === 6 ? 128 : 32;
  if (!isIP(first) || Number(bits) > allBits) return false;
  const list = new BlockList();
  list.addSubnet(first, Number(bits ?? allBits), familyOf(first));
  return list.check(address, familyOf(address));
}

/** An entry is `*`, a domain, an address or a range. A domain or an address may have a port. */
function isCovered(url: URL, entry: string): boolean {
  if (entry === '*') return true;
  const [, pattern = entry, port] = /^(\[.+\]|[^:]+):(\d+)$/.exec(entry) ?? [];
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const host = bare(url.hostname);
  if (isIP(host)) return isInRange(host, bare(pattern));
  return `.${host}`.endsWith(`.${bare(pattern).replace(/^\*?\./, '')}`);
}

function parseProxy({ name, value }: { name: string; value: string }): URL {
  const text = /^\w+:\/\//.test(value) ? value : `http://${value}`;
  const proxy = URL.canParse(text) ? new URL(text) : undefined;
  // An unescaped / ? or # in a password would turn the user name into the host.
  const isWhole = proxy && !`${proxy.pathname}${proxy.search}${proxy.hash}`.includes('@');
  if (isWhole && /^https?:$/.test(proxy.protocol)) return proxy;
  throw new IdclawError(
    'SETTING_INVALID',
    `${name} must be an http or https URL, such as http://proxy.example:3128, with any password percent-encoded.`,
    { cause: Object.assign(new Error('The proxy setting is invalid.'), { code: 'PROXY_INVALID' }) },
  );
}

/**
 * The proxy that the environment names for a URL, or `undefined` for a direct connection. Loopback
 * is always direct. A variable that applies but is no proxy's URL throws `SETTING_INVALID`.
 *
 * @example
 * proxyFor('https://id.example.com', { HTTPS_PROXY: 'proxy.example:3128' })?.port; // '3128'
 */
export function proxyFor(target: string | URL, variables: ProxyVariables): URL | undefined {
  const url = new URL(target);
  if (!/^https?:$/.test(url.protocol)) return undefined;
  const named = variable(variables, url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
  if (!named) return undefined;
  const exempt =
    variable(variables, 'NO_PROXY')
      ?.value.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const isDirect = [...LOOPBACK, ...exempt].some((entry) => isCovered(url, entry));
  return isDirect ? undefined : parseProxy(named);
}
