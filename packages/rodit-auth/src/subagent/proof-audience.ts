import { canonicalHost } from '../login/audience.js';

/** Where a request arrived: the server's end of the connection. */
export interface LocalEnd {
  address?: string;
  port?: number;
}

const portOf = ({ port, protocol }: URL) => Number(port || (protocol === 'https:' ? 443 : 80));

/**
 * Tells whether an origin is this server's. A server that was told no name of its own goes by the
 * connection, and never by the `Host` header, which whoever passes on a proof would choose.
 */
export function createOriginCheck(publicUrl: string | undefined, otherHosts: readonly string[]) {
  const own = publicUrl ? new URL(publicUrl) : undefined;
  const onAnyPort = otherHosts.map(canonicalHost);

  return (origin: string, local: LocalEnd = {}): boolean => {
    const dialled = new URL(origin);
    const [host, port] = [canonicalHost(dialled.hostname), portOf(dialled)];
    if (onAnyPort.includes(host)) return true;
    if (own)
      return host === canonicalHost(own.hostname) && [portOf(own), local.port].includes(port);
    const arrivedAt =
      local.address && canonicalHost(local.address.replace(/^::ffff:(?=\d+\.)/, ''));
    return port === local.port && (host === 'localhost' || host === arrivedAt);
  };
}
