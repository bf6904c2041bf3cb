export interface Endpoint {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
}

/** Percent-decodes to one character a byte, which is what `btoa` takes. */
function decodeUserinfo(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** Moves userinfo into a header: `fetch` refuses such a URL, and quotes it in its error. */
export function parseEndpoint(text: string, index: number): Endpoint {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new TypeError(`rpcUrls[${index}] is not an http or https URL.`);
  }
  const headers: Record<string, string> = { 'content-type': 'application/json' };
  if (url.username || url.password) {
    headers.authorization = `Basic ${btoa(decodeUserinfo(`${url.username}:${url.password}`))}`;
    url.username = '';
    url.password = '';
  }
  return { url: url.href, headers };
}
