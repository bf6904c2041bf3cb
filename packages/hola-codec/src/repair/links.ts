const SCHEME = /^(?:https?:\/\/|mailto:|tel:)/i;
const ANCHOR = /<a\s[^<>]*>([^<>]*)<\/a>/gi;
const MARKDOWN_LINK = /\[([^[\]]*)\]\(((?:https?:\/\/|mailto:)[^\s()]*)\)/gi;
const ANGLE_LINK = /( ?)<((?:https?:\/\/|mailto:|tel:)[^\s<>|]*)(?:\|([^<>]*))?>/gi;
const REDIRECT =
  /https:\/\/(?:[\w-]{1,40}\.safelinks\.protection\.outlook\.com|urldefense(?:\.proofpoint)?\.com|www\.google\.com(?=\/url\?))\/[^\s"<>|\\)\]]*/g;

const bare = (url: string) => url.replace(SCHEME, '').replace(/\/$/, '').toLowerCase();

function targetOf(redirect: string): string {
  const proofpointV3 = /^[^_]*\/v3\/__(.*)__;/.exec(redirect)?.[1];
  const [, name, value = ''] = /[?&;](url|q|u)=([^&]*)/.exec(redirect) ?? [];
  const escaped = name === 'u' ? value.replaceAll('-', '%').replaceAll('_', '/') : value;
  try {
    return proofpointV3 ?? (decodeURIComponent(escaped) || redirect);
  } catch {
    return redirect;
  }
}

/** Restores the URLs that Safe Links, Proofpoint and Google have put behind a redirect. */
export function* withoutRedirects(text: string): Generator<string> {
  yield text.replace(REDIRECT, targetOf);
}

function shownBy(text: string, link: RegExpExecArray): string {
  const [, space = '', url = '', label] = link;
  if (label !== undefined) return space + label;
  // Outlook writes a link's text, then its target in brackets.
  const before = text.slice(Math.max(0, link.index - url.length), link.index);
  return bare(before).endsWith(bare(url)) ? '' : space + url;
}

/** Replaces each link that a program made by the text that it was made from. */
export function* withoutLinks(text: string): Generator<string> {
  const rest = text
    .replace(ANCHOR, '$1')
    .replace(MARKDOWN_LINK, (link, label, url) => (bare(label) === bare(url) ? label : link));
  let [plain, end] = ['', 0];
  for (const link of rest.matchAll(ANGLE_LINK)) {
    plain += rest.slice(end, link.index) + shownBy(rest, link);
    end = link.index + link[0].length;
  }
  yield plain + rest.slice(end);
}
