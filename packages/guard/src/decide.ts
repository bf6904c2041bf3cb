import type { AuthInfo, Caller } from './caller.js';
import type { Rules } from './options.js';
import { type Reply, repliesFor } from './replies.js';
import { createTokenChecker } from './token-checker.js';

export type Decision = AuthInfo | Reply;

/** It never throws or rejects, and makes no promise for a token that it remembers. */
export type Decide = (
  method: string | undefined,
  url: string,
  authorization: string | null | undefined,
) => Decision | Promise<Decision>;

export const isReply = (decision: Decision): decision is Reply => 'status' in decision;

/** Acts on a decision at once if it is there, which saves the usual request a turn. */
export function whenDecided(decision: ReturnType<Decide>, act: (decision: Decision) => void): void {
  if (decision instanceof Promise) void decision.then(act);
  else act(decision);
}

export function createDecider(rules: Rules) {
  const replies = repliesFor(rules);
  const tokens = createTokenChecker(rules);
  // The token stays out of the caller, which services log.
  const authInfos = new WeakMap<Caller, AuthInfo>();
  const noKeys = replies.unavailable("The issuer's keys are not available. Try again shortly.");

  function allowFailed(cause: unknown): Reply {
    rules.report('The allow function threw.', cause);
    return replies.unavailable('The service cannot tell who may call. Try again shortly.');
  }

  function conclude(auth: AuthInfo, isAllowed: unknown): Decision {
    if (isAllowed !== true) return replies.notAllowed;
    return rules.scopes.every((scope) => auth.scopes.includes(scope)) ? auth : replies.lacksScope;
  }

  function authorize(auth: AuthInfo): ReturnType<Decide> {
    try {
      const answer = rules.allows(auth.extra.caller);
      if (typeof answer === 'boolean') return conclude(auth, answer);
      return Promise.resolve(answer).then((settled) => conclude(auth, settled), allowFailed);
    } catch (cause) {
      return allowFailed(cause);
    }
  }

  async function verify(token: string): Promise<Decision> {
    const auth = await tokens
      .verify(token)
      .catch((cause) => rules.report('A key that the issuer publishes is unusable.', cause));
    if (!auth) return noKeys;
    if (typeof auth === 'string') return replies.invalidToken(auth);
    authInfos.set(auth.extra.caller, auth);
    return authorize(auth);
  }

  const decide: Decide = (method, url, authorization) => {
    if (replies.asksForMetadata(method, url)) return replies.metadata;
    if (!authorization || !/^bearer /i.test(authorization)) return replies.noToken;
    const token = authorization.slice('bearer '.length).trim();
    const auth = tokens.recall(token);
    return auth ? authorize(auth) : verify(token);
  };
  const authInfoOf = (caller: Caller) => authInfos.get(caller);
  return { decide, authInfoOf, metadataPath: replies.metadataPath };
}
