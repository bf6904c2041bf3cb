import { isIP } from 'node:net';
import { IdclawError } from '@idclaw/error-envelope';

const DEFAULT_PORT = 6379;

/** Node sends no server name by itself, and a TLS front may route by it. An address is no name. */
export const tlsFor = (host: string) => (isIP(host) ? {} : { servername: host });

function parseOne(text: string) {
  const url = new URL(text.trim());
  const isRedis = url.protocol === 'redis:' || url.protocol === 'rediss:';
  if (!isRedis || !url.hostname || !/^\/?\d*$/.test(url.pathname) || url.search || url.hash) {
    throw new TypeError('Not a Redis URL.');
  }
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return {
    host,
    port: Number(url.port || DEFAULT_PORT),
    db: Number(url.pathname.slice(1)),
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || undefined,
    tls: url.protocol === 'rediss:' ? tlsFor(host) : undefined,
  };
}

export type RedisAddress = ReturnType<typeof parseOne>;

/** ioredis would take any text for a host, and let a query override the options that keep us safe. */
export function parseAddresses(text: string, cluster: boolean): [RedisAddress, ...RedisAddress[]] {
  const [first = '', ...others] = cluster ? text.split(/,(?=\s*rediss?:\/\/)/) : [text];
  try {
    return [parseOne(first), ...others.map(parseOne)];
  } catch {
    // No cause is attached, because it would quote the URL and so its password.
    throw new IdclawError(
      'SETTING_INVALID',
      'The Redis URL must be redis://[user:password@]host[:port][/database], or the same with rediss://. Percent-encode any of / ? # % in the password.',
    );
  }
}
