import { decodeJwt, decodeProtectedHeader } from 'jose';

// The bounds keep the search linear. A guard takes no token over 8 kB.
const JWT = /eyJ[\w-]{10,200}\.[\w-]{10,8192}\.[\w-]{10,}/g;

function isPassportsToken(jwt: string): boolean {
  try {
    return decodeProtectedHeader(jwt).typ === 'at+jwt' && 'owner' in decodeJwt(jwt);
  } catch {
    return false;
  }
}

/** A server that echoes its request, in an error or a result, would show the model the token. */
export function withoutTokens<Value>(value: Value): Value {
  const json = JSON.stringify(value);
  const hidden = json.replace(JWT, (jwt) => (isPassportsToken(jwt) ? '[access token]' : jwt));
  return hidden === json ? value : JSON.parse(hidden);
}
