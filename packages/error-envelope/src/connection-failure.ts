/** Why a request got no answer. Its words are fixed, so they hold no host name or password. */
export interface ConnectionFailure {
  /** Stable, for programs. */
  reason: keyof typeof FAILURES;
  /** The system's or the library's own code, such as `ECONNREFUSED`. */
  code: string;
  /** The cause as a clause, such as `the connection was refused`. */
  description: string;
  /** The usual fix, as a sentence. */
  hint: string;
}

const MAX_CAUSES = 8;

/** Each reason's error codes, description and hint. */
const FAILURES = {
  refused: [
    /^ECONNREFUSED$/,
    'the connection was refused',
    'Check the host and the port, and that the server is running.',
  ],
  dns: [
    /^(ENOTFOUND|EAI_\w+)$/,
    'the host name was not found in DNS',
    'Check its spelling. If only a proxy leads out of this network, set HTTPS_PROXY or HTTP_PROXY.',
  ],
  no_route: [
    /^E(NET|HOST)(UNREACH|DOWN)$|^EADDRNOTAVAIL$/,
    'there is no route to the host',
    'Check the network. If only a proxy leads out of it, set HTTPS_PROXY or HTTP_PROXY.',
  ],
  timeout: [
    /^(ETIMEDOUT|UND_ERR_\w+_TIMEOUT)$/,
    'no answer in time',
    'The server may be overloaded, or a firewall may drop the traffic. If only a proxy leads out of this network, set HTTPS_PROXY or HTTP_PROXY.',
  ],
  hang_up: [
    /^(ECONNRESET|ECONNABORTED|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH)$/,
    'the connection was closed before a complete answer',
    'Check whether the port needs https://, and that the server behind it is running.',
  ],
  certificate_expired: [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/,
    'the TLS certificate has expired or is not valid yet',
    "Renew the certificate, or correct this machine's clock.",
  ],
  certificate_wrong_name: [
    /^ERR_TLS_CERT_ALTNAME_INVALID$/,
    'the TLS certificate is for another host name',
    'Use a host name that the certificate lists.',
  ],
  certificate_untrusted: [
    /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|^CERT_|^INVALID_(CA|PURPOSE)$/,
    'the TLS certificate is not trusted',
    "For a private certificate authority, start the program with NODE_EXTRA_CA_CERTS set to that authority's PEM file.",
  ],
  not_tls: [
    /^ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)$/,
    'the port does not speak TLS',
    'Use http:// for this port, or use the TLS port.',
  ],
  tls: [
    /^(ERR_SSL_[\w/]+|EPROTO)$/,
    'the TLS handshake failed',
    'Check the host name, and that the server accepts TLS 1.2 or later without a client certificate.',
  ],
  not_http: [
    /^HPE_\w+$/,
    'the answer is not HTTP',
    'Check the port: another program may be using it.',
  ],
  blocked_port: [
    /^BAD_PORT$/,
    'fetch blocks this port because another protocol uses it',
    'Move the server to another port.',
  ],
  proxy_invalid: [
    /^PROXY_INVALID$/,
    'the proxy setting is not an http or https URL',
    'Set HTTPS_PROXY or HTTP_PROXY to a URL such as http://proxy.example:3128.',
  ],
  proxy_unreachable: [
    /^PROXY_UNREACHABLE$/,
    'the proxy cannot be reached',
    'Check HTTPS_PROXY and HTTP_PROXY, or add the host to NO_PROXY.',
  ],
  proxy_authentication: [
    /^PROXY_AUTHENTICATION$/,
    'the proxy wants a valid user name and password',
    'Put them in HTTPS_PROXY or HTTP_PROXY, percent-encoded: http://user:password@host:port.',
  ],
  proxy_refused: [
    /^PROXY_REFUSED$/,
    'the proxy refused to connect to the host',
    'Have the proxy allow this host and port, or add the host to NO_PROXY.',
  ],
  proxy_upstream: [
    /^PROXY_UPSTREAM$/,
    'the proxy could not reach the host',
    'Check the URL, and that the server is running. Add a host on your own network to NO_PROXY.',
  ],
} as const;

/** What identifies an error. Some kinds have no code, or none that tells them apart. */
function codeOf(error: Error | string): string {
  if (typeof error === 'string') return error;
  if (error.name === 'TimeoutError') return 'ETIMEDOUT';
  if (error.message === 'bad port') return 'BAD_PORT';
  const code = 'code' in error ? String(error.code ?? '') : '';
  if (error.name === 'HTTPParserError' && !code) return 'HPE_INVALID';
  const isPlainPort =
    code === 'EPROTO' && /wrong version number|length too long/.test(error.message);
  return isPlainPort ? 'ERR_SSL_WRONG_VERSION_NUMBER' : code;
}

function search(error: unknown, depth: number): ConnectionFailure | undefined {
  if (!(error instanceof Error || typeof error === 'string') || depth > MAX_CAUSES)
    return undefined;
  const code = codeOf(error);
  const next = () => (error instanceof Error ? search(error.cause, depth + 1) : undefined);
  for (const [name, [codes, description, hint]] of Object.entries(FAILURES)) {
    if (!/^[A-Z\d_/]{1,64}$/.test(code) || !codes.test(code)) continue;
    const reason = name as ConnectionFailure['reason'];
    const why = reason === 'proxy_unreachable' && next();
    return {
      reason,
      code,
      description: why ? `${description}: ${why.description}` : description,
      hint,
    };
  }
  return next();
}

/**
 * Names the cause of a failed `fetch` or Node request, and its usual fix. It takes an error,
 * whose causes it searches, or a code. It gives `undefined` for one that it does not know.
 *
 * @example
 * await fetch(url).catch((error) => console.error(connectionFailureOf(error)?.description));
 */
export function connectionFailureOf(error: unknown): ConnectionFailure | undefined {
  return search(error, 0);
}
