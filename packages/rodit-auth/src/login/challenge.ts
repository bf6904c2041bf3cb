import { encodeBase64Url } from '@idclaw/near-keys';
import { isoOfSeconds } from './sign-login.js';

/** The reply of `GET /api/login/timestamp`. The server remembers none of it. */
export interface LoginChallenge {
  timestamp: number;
  timestamp_iso: string;
  nonce: string;
}

export function challengeAt(now: number): LoginChallenge {
  const timestamp = Math.floor(now / 1000);
  const nonce = encodeBase64Url(crypto.getRandomValues(new Uint8Array(24)));
  return { timestamp, timestamp_iso: isoOfSeconds(timestamp), nonce };
}
