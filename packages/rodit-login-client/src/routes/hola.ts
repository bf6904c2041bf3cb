import {
  type DropReceipt,
  type HolaSelfTest,
  type HolaSender,
  type HolaVerification,
  type OpenedMessage,
  type OpenOptions,
  openMessage,
  type SealedMessage,
  type SealOptions,
  type SignHolaOptions,
  sealMessage,
  signHola,
  type TakenHola,
} from '@idclaw/hola-codec';
import type { Connection } from '../connection.js';
import type { Replied } from '../paging.js';
import { type TakeOptions, takeRemotely } from './take-remotely.js';
import { type VerifyOptions, verifyRemotely } from './verify-remotely.js';

export interface HolaMethods {
  /** Needs no network, unless the credentials do not name their passport. */
  signHola(options?: SignHolaOptions): Promise<string>;
  /**
   * A refused line resolves with `verified: false`, and so does one addressed to someone else. A
   * malformed line throws.
   */
  verifyHola(line: string, options?: VerifyOptions): Promise<HolaVerification & Replied>;
  /** Has the server test a line, by default a fresh one of one's own. A failure throws. */
  testHola(
    line?: string,
    options?: { delegation?: object; expectedRecipient?: string },
  ): Promise<HolaSelfTest & Replied>;
  /** Leaves a line of one's own on the server, for up to five minutes, for its recipient to take. */
  dropHola(line: string): Promise<DropReceipt & Replied>;
  /**
   * Takes a line that was left for this passport, and verifies it. It is gone whatever the verdict.
   * With none waiting it throws `HOLA_DROP_EMPTY`.
   */
  takeHola(options?: TakeOptions): Promise<TakenHola & Replied>;
  holaNonce(): Promise<{ noncetsHex: string; timestamp: string } & Replied>;
  /** Takes a JSON object or its text. Needs the network only if `signHola` does. */
  sealMessage(task: object | string, options?: SealOptions): Promise<SealedMessage>;
  /** The result holds the task only if every check passes. A changed message throws. */
  openMessage(
    message: string | object,
    options?: Omit<OpenOptions, 'self'>,
  ): Promise<OpenedMessage>;
}

export async function senderOf({ credentials, session }: Connection): Promise<HolaSender> {
  if (!credentials) throw new TypeError('A client needs credentials to sign.');
  if (credentials.tokenId || credentials.delegation) return credentials;
  return { signer: credentials.signer, tokenId: (await session()).tokenId };
}

export function holaMethods(connection: Connection): HolaMethods {
  const { withBearer } = connection;
  const sign = async (options?: SignHolaOptions) => signHola(await senderOf(connection), options);
  const verify = (line: string, options?: VerifyOptions) =>
    verifyRemotely(connection, line, options);
  return {
    signHola: sign,
    verifyHola: verify,
    async testHola(line, { delegation, expectedRecipient } = {}) {
      const body = { hola: line ?? (await sign()), delegation, expectedRecipient };
      return withBearer({ method: 'POST', path: '/api/testhola', body });
    },
    dropHola: (hola) => withBearer({ method: 'PUT', path: '/api/hola/drop', body: { hola } }),
    takeHola: (options) => takeRemotely(connection, options),
    holaNonce: () => withBearer({ method: 'GET', path: '/api/holanonce16ts' }),
    sealMessage: async (task, options) => sealMessage(task, await senderOf(connection), options),
    openMessage: (message, options) => openMessage(message, verify, options),
  };
}
