import type { VerifyLine } from '@idclaw/hola-codec';
import { type ClientOptions, readSubagent } from '@idclaw/rodit-login-client';
import type { PublicProfile } from '@idclaw/rodit-passport';

export type OwnCredentials = NonNullable<ClientOptions['credentials']>;

/** What an agent asks of a server, or in direct mode works out itself. */
export interface Backend {
  verifyLine: VerifyLine;
  profile(tokenId: string): Promise<PublicProfile>;
  /** Finds the passport of a key that names none, as NEAR's own tools write them. */
  lookUpPassportId(): Promise<string>;
}

export const namedPassportId = ({ tokenId, delegation }: OwnCredentials) =>
  delegation ? readSubagent(delegation).tokenId : tokenId?.toLowerCase();
