import type { HolaVerification } from '@idclaw/hola-codec';
import type { Caller } from '@idclaw/rodit-auth';
import { admit, verifyAccess } from '../http/admit.js';
import type { Context } from '../http/route.js';
import { requestEntry, VERDICT } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';

/** Whoever sent a request. Each call is admitted, and counted, as one on the route it stands for. */
export interface Visitor {
  requestId: string;
  admitToVerify(text: string): Promise<Caller | undefined>;
  /** Records a verdict, or a failure to reach one, in the audit log. */
  audit(caller: string | undefined, outcome: { verdict?: HolaVerification; error?: unknown }): void;
  /** Gives no caller for a request without a bearer, and throws for a bad one. */
  admitToDid(): Promise<Caller | undefined>;
}

export function visitorOf(services: Services, context: Context): Visitor {
  return {
    requestId: context.state.requestId,
    async admitToVerify(text) {
      const caller = await admit(services, context, verifyAccess(services));
      if (!caller) await services.limitSearch(context.state.address, text);
      return caller;
    },
    audit(caller, { verdict, error }) {
      const note = { event: VERDICT.event, caller, facts: verdict && VERDICT.facts(verdict) };
      services.audit?.record(requestEntry(note, context.state, error));
    },
    admitToDid: async () =>
      context.get('Authorization')
        ? admit(services, context, { access: 'session', path: '/.well-known/did/rodit/{tokenId}' })
        : undefined,
  };
}
