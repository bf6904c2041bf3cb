import type {
  HolaVerification,
  OpenedMessage,
  OpenOptions,
  SealedMessage,
  VerifyHolaOptions,
} from '@idclaw/hola-codec';
import type {
  Client,
  ClientOptions,
  TokenClientOptions,
  TokenOptions,
} from '@idclaw/rodit-login-client';
import type { PublicProfile } from '@idclaw/rodit-passport';
import type { DirectOptions } from './direct.js';

export interface AgentOptions extends Omit<TokenClientOptions, 'lookUpPassportId'> {
  /** A subagent's have its `delegation` record, or its `grant`. */
  credentials?: NonNullable<ClientOptions['credentials']> & { grant?: string };
  /** Verifies in this process, and asks no server. */
  direct?: DirectOptions;
}

export interface Addressing {
  /** The recipient's passport id or `did:rodit`. Default `MUNDO`: anyone. */
  to?: string;
}

/** A refusal names `task` too, so that the result can be destructured before it is checked. */
type AgentOpenedMessage =
  | Extract<OpenedMessage, { verified: true }>
  | (Extract<OpenedMessage, { verified: false }> & { task?: undefined });

export type AgentVerifyOptions = Omit<VerifyHolaOptions, 'self'>;
export type AgentOpenOptions = Omit<OpenOptions, 'self'>;

export type GrantLimits = Omit<
  Parameters<Required<Client>['grant']>[0],
  'delegateId' | 'publicKey'
>;

export interface AgentIdentity {
  /** For a subagent, the passport that it acts for. */
  tokenId: string;
  /** Only a subagent has one. */
  delegateId?: string;
}

/** An agent that looks its passport up only when a method needs it. */
export interface LazyAgent {
  /** A server's origin, or `direct`. */
  readonly verifiesWith: string;
  /** The typed client, for all other routes. It shares the agent's session. */
  readonly client: Required<Client>;
  /** A subagent's record, for a verifier that lacks it. */
  readonly delegation?: object;
  whoami(): Promise<AgentIdentity>;
  /** Signs a HOLA line. A verifier accepts it once, within five minutes. */
  sign(options?: Addressing): Promise<string>;
  /** Finds the line in a text, verifies it and uses it up. A sealed message must be unchanged. */
  verify(text: string, options?: AgentVerifyOptions): Promise<HolaVerification>;
  /** Signs a task, given as an object or as its JSON. It is not encrypted. */
  seal(task: object | string, options?: Addressing): Promise<SealedMessage>;
  /** Checks a sealed message and uses it up. The task is there only if every check passes. */
  open(message: object | string, options?: AgentOpenOptions): Promise<AgentOpenedMessage>;
  /** A passport's public profile. It proves nothing about who is speaking. */
  profile(tokenId: string): Promise<PublicProfile>;
  /**
   * A standard `fetch`. It is logged in to the agent's own server, and gets the access tokens that
   * guarded services ask for.
   */
  fetch: typeof fetch;
  /** An OAuth access token that is good at one resource: the URL of a guarded service. */
  token(resource: string, options?: TokenOptions): Promise<string>;
  /**
   * Makes a subagent that only gets access tokens, within the limits of a grant. Its key stays in
   * this process. For a key that is elsewhere, use `client.grant`.
   */
  subagent(delegateId: string, limits: GrantLimits): Promise<Agent>;
  /** Ends the session, and closes what direct mode opened. */
  close(): Promise<void>;
}

/** A passport's holder, or a subagent that acts for one. */
export interface Agent extends LazyAgent, Readonly<AgentIdentity> {}
